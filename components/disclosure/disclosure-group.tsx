import { useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { toFlag } from '../core/flag.js';
import { Modified } from '../core/modified.js';
import { defineModifier, modifier, type ContainerProps, type Modifiers } from '../core/modifier.js';
import { isRowIn } from '../core/row-keys.js';
import { useScope } from '../core/scope.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { useView } from '../core/use-view.js';
import { optionalHandler } from '../events/gesture.js';
import { padding } from '../frames/padding.js';
import { disclosing, DisclosureHeader } from '../lists/disclosure-header.js';
import { disclosureDepthKey, isExpandedKey } from '../lists/keys.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { asView } from '../text/text.js';

export interface DisclosureGroupProps extends ContainerProps {
  /** A string or a view. */
  label: ReactNode;
  /** @default its own state, which starts closed */
  isExpanded?: boolean;
  /** Is called in an animated change. */
  onExpandedChange?: (isExpanded: boolean) => void;
}

/** What a custom disclosure group style is given. In a List, each view that it returns is a row. */
export interface DisclosureGroupStyleProps {
  /** One view. Put it in a `Group` to give it modifiers. */
  label: ReactElement;
  /** The group's children while it is open, and else `null`. */
  content: ReactNode;
  isExpanded: boolean;
  /** Give these to the view that opens and closes the group, after its looks. They make it a button. */
  headerModifiers: Modifiers;
}

/** The built-in look, or a component that draws the group. */
export type DisclosureGroupStyle = 'automatic' | ComponentType<DisclosureGroupStyleProps>;

const styleKey = new EnvironmentKey<DisclosureGroupStyle>('automatic');

/**
 * Sets the look of the DisclosureGroups inside. It is `'automatic'` by default.
 * @example
 * disclosureGroupStyle(({ label, content, headerModifiers }) => (
 *   <VStack><HStack modifiers={headerModifiers}>{label}</HStack>{content}</VStack>
 * ))
 */
export const disclosureGroupStyle = defineModifier(
  'disclosureGroupStyle',
  (chain, style: DisclosureGroupStyle) => {
    checkStyleChoice(style, ['automatic'], chain.check);
    chain.inherit(styleKey, style);
  },
);

const deeper = modifier('DisclosureGroup', (chain) =>
  chain.inherit(disclosureDepthKey, chain.environment.get(disclosureDepthKey) + 1),
);

const expanding = defineModifier('DisclosureGroup', (chain, isExpanded: boolean) =>
  chain.carry(isExpandedKey, isExpanded),
);

/**
 * A button that shows and hides its children. In a List, each of those is an indented row.
 * @example <DisclosureGroup label="Advanced"><Toggle label="Log" value={logs} onChange={setLogs} /></DisclosureGroup>
 */
export const DisclosureGroup = defineView(
  'DisclosureGroup',
  function DisclosureGroup(props: DisclosureGroupProps): ReactElement {
    const { label, onExpandedChange, modifiers, children } = props;
    const { environment, check } = useView('DisclosureGroup', modifiers);
    const isRow = isRowIn(useScope('<DisclosureGroup>'));
    const [own, setOwn] = useState(false);
    const isExpanded = toFlag('isExpanded', props.isExpanded ?? own, check);
    optionalHandler('onExpandedChange', onExpandedChange, check);

    const change = (next: boolean) => {
      setOwn(next);
      onExpandedChange?.(next);
    };
    const Style = environment.get(styleKey);
    const headerModifiers = [disclosing(isExpanded, change), expanding(isExpanded)];
    const content = isExpanded ? (
      <Modified
        name="DisclosureGroup"
        modifiers={[isRow && [Style === 'automatic' && padding({ leading: 20 }), deeper]]}
      >
        {children}
      </Modified>
    ) : null;
    const parts =
      Style === 'automatic' ? (
        <>
          <DisclosureHeader {...{ label, isExpanded }} modifiers={headerModifiers} />
          {content}
        </>
      ) : (
        <Style
          label={<HStack>{asView(label)}</HStack>}
          {...{ content, isExpanded, headerModifiers }}
        />
      );
    return (
      <Modified name="DisclosureGroup" modifiers={modifiers}>
        {isRow ? (
          parts
        ) : (
          <VStack alignment="leading" spacing={12}>
            {parts}
          </VStack>
        )}
      </Modified>
    );
  },
);
