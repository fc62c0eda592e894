import {
  Button,
  ForEach,
  List,
  NavigationSplitView,
  NavigationStack,
  Rectangle,
  Tab,
  TabView,
  Text,
  TextField,
  environment,
  listSelection,
  navigationBarBackButtonHidden,
  navigationDestination,
  navigationTitle,
  testID,
  toolbar,
  toolbarBackground,
  toolbarVisibility,
} from 'quoin';
import { useState } from 'react';
import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { frameOf } from 'quoin/testing';
import { Bound } from '../../support/bound.tsx';
import { stoppedClock } from '../../support/clock.ts';
import { showInHost, button, refusalOf } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';
function Planets(props) {
  const [planet, setPlanet] = useState(null);
  const sidebar = (
    <List
      modifiers={[
        listSelection({ value: planet, onChange: setPlanet }),
        navigationTitle('Planets'),
      ]}
    >
      <ForEach data={['Mars', 'Venus']}>{(name) => <Text>{name}</Text>}</ForEach>
    </List>
  );
  const detail = <Bound control={TextField} initial="" label={`Notes on ${planet}`} />;
  return <NavigationSplitView sidebar={sidebar} detail={detail} {...props} />;
}

function Ordering({ modifiers }) {
  const [item, setItem] = useState(null);
  const page = (order) => <Text modifiers={modifiers}>{`Order ${order}`}</Text>;
  return (
    <NavigationStack>
      <Button
        onPress={() => setItem(7)}
        modifiers={[navigationDestination(page, { item, onDismiss: () => setItem(null) })]}
      >
        {`Open ${item}`}
      </Button>
    </NavigationStack>
  );
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test('a wide split view shows its columns side by side, and can hide its sidebar', async () => {
    const clock = stoppedClock();
    const { user } = showInHost(<Planets />, { painter, width: 800 });
    await user.click(screen.getByText('Venus'));
    const field = screen.getByRole('textbox', { name: 'Notes on Venus' });
    expect(frameOf(field).x).toBeCloseTo(280, -1);
    await user.click(button('Sidebar'));
    clock.advance(2);
    expect(frameOf(field).x).toBe(0);
    expect(screen.queryByRole('row')).toBeNull();
  });

  test('a narrow one is a stack, which a choice leads on and Back leads back', async () => {
    const clock = stoppedClock();
    const log = [];
    const { user } = showInHost(<Planets onCompactColumnChange={(column) => log.push(column)} />, {
      painter,
    });
    expect(screen.queryByRole('textbox')).toBeNull();
    await user.click(screen.getByText('Mars'));
    clock.advance(2);
    expect(frameOf(screen.getByRole('textbox', { name: 'Notes on Mars' })).x).toBe(0);
    await user.click(button('Back'));
    clock.advance(2);
    await user.click(screen.getByText('Mars'));
    expect(log).toEqual(['detail', 'sidebar', 'detail']);
  });

  test('what was typed survives folding', async () => {
    const inSize = (size) => (
      <Planets compactColumn="detail" modifiers={[environment('horizontalSizeClass', size)]} />
    );
    const { user, rerender } = showInHost(inSize('regular'), { painter, width: 800 });
    await user.type(screen.getByRole('textbox'), 'Red');
    rerender(inSize('compact'));
    expect(screen.getByRole('textbox')).toHaveValue('Red');
  });

  test('an item shows a page, and going back clears the item', async () => {
    const clock = stoppedClock();
    const { user } = showInHost(<Ordering />, { painter });
    await user.click(button('Open null'));
    clock.advance(2);
    expect(screen.getByText('Order 7')).toBeInTheDocument();
    await user.click(button('Back'));
    clock.advance(2);
    expect(button('Open null')).toBeInTheDocument();
    expect(screen.queryByText('Order 7')).toBeNull();
  });

  test.each([[navigationBarBackButtonHidden()], [toolbarVisibility('hidden')]])(
    'a page can do without a back button (%#)',
    async (modifier) => {
      const clock = stoppedClock();
      const { user } = showInHost(<Ordering modifiers={[modifier]} />, { painter });
      await user.click(button('Open null'));
      clock.advance(2);
      expect(screen.getByText('Order 7')).toBeInTheDocument();
      expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
    },
  );

  test('the principal item is centred, and the bottom bar takes room from the page', () => {
    const bars = toolbar({
      principal: <Button>Middle</Button>,
      bottomBar: <Button>Bottom</Button>,
    });
    showInHost(
      <NavigationStack>
        <Rectangle modifiers={[testID('page'), bars]} />
      </NavigationStack>,
      { painter },
    );
    const [middle, bottom, page] = [
      button('Middle'),
      button('Bottom'),
      screen.getByTestId('page'),
    ].map(frameOf);
    expect(middle.x + middle.width / 2).toBeCloseTo(180);
    expect(page.y + page.height).toBeLessThanOrEqual(bottom.y);
  });

  test('at the largest type, the ends of the bar leave the principal item some room', () => {
    const bars = toolbar({
      leading: <Button>Cancel all</Button>,
      principal: <Button>Middle</Button>,
      trailing: <Button>Save draft</Button>,
    });
    showInHost(
      <NavigationStack>
        <Rectangle modifiers={[bars]} />
      </NavigationStack>,
      { painter, dynamicTypeSize: 'accessibility5' },
    );
    expect(frameOf(button('Middle')).width).toBeGreaterThan(60);
  });

  test('a page can hide the tab bar', () => {
    const inTab = (visibility) => (
      <TabView value="a">
        <Tab value="a" label="Home">
          <Text modifiers={[toolbarVisibility(visibility, { for: 'tabBar' })]}>Page</Text>
        </Tab>
      </TabView>
    );
    const { rerender } = showInHost(inTab('hidden'), { painter });
    expect(screen.queryByRole('tab')).toBeNull();
    rerender(inTab('visible'));
    expect(screen.getByRole('tab')).toBeInTheDocument();
  });
});

test.each([
  [<Planets compactColumn="middle" />, /compactColumn is "middle"/],
  [
    <Text modifiers={[navigationDestination(<Text />, { isPresented: true, onDismiss() {} })]} />,
    /no <NavigationStack> is around it/,
  ],
  [<Text modifiers={[toolbarBackground('red', { for: 'top' })]} />, /for is "top"/],
])('bad input is refused (%#)', (views, message) => expect(refusalOf(views)).toMatch(message));
