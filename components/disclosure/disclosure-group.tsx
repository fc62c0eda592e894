import { useState, type ReactElement, type ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { pressable } from '../buttons/button.js';
import { tintIn } from '../core/control-keys.js';
import { toFlag } from '../core/flag.js';
import { Modified } from '../core/modified.js';
import { modifier, type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { rotationEffect } from '../effects/transforms.js';
import { optionalHandler } from '../events/gesture.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { disclosureDepthKey, isExpandedKey } from '../lists/keys.js';
import { Glyph } from '../presentation/glyphs.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';

export interface DisclosureGroupProps extends ContainerProps {
  /** A string or a view. */
  label: ReactNode;
  /** @default its own state, which starts closed */
  isExpanded?: boolean;
  /** Is called in an animated change. */
  onExpandedChange?: (isExpanded: boolean) => void;
}

const asChildRows = modifier('DisclosureGroup', (chain) => {
  chain.inherit(disclosureDepthKey, chain.environment.get(disclosureDepthKey) + 1);
  chain.apply(padding({ leading: 20 }));
});
const MOTION = Animation.smooth({ duration: 0.3 });

/**
 * A button that shows and hides its children. In a List, each of those is an indented row.
 * @example <DisclosureGroup label="Advanced"><Toggle label="Log" value={logs} onChange={setLogs} /></DisclosureGroup>
 */
export function DisclosureGroup(props: DisclosureGroupProps): ReactElement {
  const { label, onExpandedChange, modifiers, children } = props;
  const { environment, check } = useView('DisclosureGroup', modifiers);
  const isRow = useScope('<DisclosureGroup>').links.some((link) => link?.Layer.rowPart === 'row');
  const [own, setOwn] = useState(false);
  const isExpanded = toFlag('isExpanded', props.isExpanded ?? own, check);
  optionalHandler('onExpandedChange', onExpandedChange, check);

  const toggle = () =>
    withAnimation(MOTION, () => {
      setOwn(!isExpanded);
      onExpandedChange?.(!isExpanded);
    });
  const turn = isExpanded ? 90 : 0;
  const header = (
    <HStack
      modifiers={[
        pressable(toggle, { element: { attributes: { 'aria-expanded': String(isExpanded) } } }),
        modifier('DisclosureGroup', (chain) => chain.carry(isExpandedKey, isExpanded)),
      ]}
    >
      <HStack modifiers={[frame({ maxWidth: Infinity, alignment: 'leading' })]}>
        {asView(label)}
      </HStack>
      <Glyph
        name="forward"
        modifiers={[foregroundStyle(tintIn(environment)), rotationEffect(turn)]}
      />
    </HStack>
  );
  return (
    <Modified name="DisclosureGroup" modifiers={modifiers}>
      {isRow ? (
        <>
          {header}
          <Modified name="DisclosureGroup" modifiers={[asChildRows]}>
            {isExpanded && children}
          </Modified>
        </>
      ) : (
        <VStack alignment="leading" spacing={12}>
          {header}
          {isExpanded && children}
        </VStack>
      )}
    </Modified>
  );
}
