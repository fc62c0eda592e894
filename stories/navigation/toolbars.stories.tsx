import type { Meta, StoryObj } from '@storybook/react-vite';
import { Copy, Pencil, Plus, Redo2, Scissors, Share, Trash2, Undo2 } from 'lucide';
import { useState } from 'react';
import {
  Button,
  buttonStyle,
  Color,
  ControlGroup,
  controlGroupStyle,
  defaultScrollAnchor,
  font,
  ForEach,
  frame,
  Label,
  List,
  Menu,
  NavigationStack,
  navigationSubtitle,
  navigationTitle,
  padding,
  Picker,
  pickerStyle,
  safeAreaBar,
  scrollEdgeEffectStyle,
  ScrollView,
  Text,
  toolbar,
  ToolbarSpacer,
  ToolbarTitleMenu,
  VStack,
  type IconSource,
  type ScrollEdgeEffectStyle,
} from 'quoin';

export default {
  title: 'Navigation/Toolbars',
  parameters: { host: { width: 390, height: 420 } },
} satisfies Meta;

const action = (icon: IconSource, title: string) => (
  <Button>
    <Label icon={icon}>{title}</Label>
  </Button>
);

const HERBS = 'Basil Borage Chervil Chives Dill Fennel Lovage Mint Parsley Sage Sorrel'.split(' ');
const herbs = <ForEach data={HERBS}>{(herb) => <Text>{herb}</Text>}</ForEach>;

/** Neighbouring buttons share a capsule, and a `ToolbarSpacer` parts them. Text lies on none. */
export const Groups: StoryObj = {
  render: () => (
    <NavigationStack>
      <List
        modifiers={[
          navigationTitle('Herbs'),
          navigationSubtitle('Watered on Tuesday'),
          toolbar({
            leading: <Button>Edit</Button>,
            trailing: (
              <>
                {action(Undo2, 'Undo')}
                {action(Redo2, 'Redo')}
                <ToolbarSpacer />
                <Button modifiers={[buttonStyle('borderedProminent')]}>Done</Button>
              </>
            ),
            bottomBar: (
              <>
                {action(Share, 'Share')}
                <ToolbarSpacer sizing="fixed" />
                {action(Trash2, 'Delete')}
                <ToolbarSpacer />
                <Text modifiers={[font('caption')]}>{HERBS.length} herbs</Text>
                <ToolbarSpacer />
                {action(Plus, 'Add')}
              </>
            ),
          }),
        ]}
      >
        {herbs}
      </List>
    </NavigationStack>
  ),
};

const STRIPES = ['black', 'orange', 'indigo', 'white', 'teal', 'pink'] as const;

function Stripes() {
  const [style, setStyle] = useState<ScrollEdgeEffectStyle>('soft');
  const styles = (
    <Picker
      label="Edge"
      options={['soft', 'hard']}
      value={style}
      onChange={setStyle}
      modifiers={[pickerStyle('segmented'), padding({ horizontal: 16, vertical: 8 })]}
    />
  );
  return (
    <NavigationStack>
      <ScrollView
        modifiers={[
          defaultScrollAnchor('center'),
          scrollEdgeEffectStyle(style),
          safeAreaBar(styles, { edge: 'bottom', spacing: 0 }),
          navigationTitle('Stripes', { displayMode: 'inline' }),
          toolbar({ trailing: action(Share, 'Share') }),
        ]}
      >
        <VStack spacing={0}>
          {[...STRIPES, ...STRIPES, ...STRIPES].map((color, index) => (
            <Color key={index} color={color} modifiers={[frame({ height: 36 })]} />
          ))}
        </VStack>
      </ScrollView>
    </NavigationStack>
  );
}

/** Content fades under a page's bar, and under a `safeAreaBar` of your own. */
export const EdgeEffects: StoryObj = { render: () => <Stripes /> };

const editing = (
  <>
    {action(Scissors, 'Cut')}
    {action(Copy, 'Copy')}
    {action(Share, 'Share')}
  </>
);

export const TitleMenu: StoryObj = {
  render: () => (
    <NavigationStack>
      <List
        modifiers={[
          navigationTitle('Herbs'),
          navigationSubtitle('Edited'),
          toolbar({
            principal: (
              <ToolbarTitleMenu>
                {action(Pencil, 'Rename')}
                {action(Copy, 'Duplicate')}
              </ToolbarTitleMenu>
            ),
          }),
        ]}
      >
        {herbs}
      </List>
    </NavigationStack>
  ),
};

/** A ControlGroup takes the look of its place: a toolbar, a page or a menu. */
export const ControlGroups: StoryObj = {
  render: () => (
    <NavigationStack>
      <VStack
        spacing={24}
        modifiers={[
          padding(),
          toolbar({
            leading: (
              <ControlGroup label="History">
                {action(Undo2, 'Undo')}
                {action(Redo2, 'Redo')}
              </ControlGroup>
            ),
          }),
        ]}
      >
        <ControlGroup label="Clipboard">{editing}</ControlGroup>
        <Menu label="Tiles in a menu">
          <ControlGroup>{editing}</ControlGroup>
          {action(Pencil, 'Rename')}
        </Menu>
        <ControlGroup label="As a menu" modifiers={[controlGroupStyle('menu')]}>
          {editing}
        </ControlGroup>
      </VStack>
    </NavigationStack>
  ),
};
