import type { ReactElement } from 'react';
import { callHandler } from '../../renderer/input/index.js';
import { ModifierLayer, type LayoutValueKey } from '../../renderer/layout/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import { wordsIn } from '../accessibility/semantics.js';
import { pressable } from '../buttons/button.js';
import { defineModifier, type ViewProps } from '../core/modifier.js';
import { useStrings } from '../core/strings.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { DisclosureChevron } from '../lists/disclosure-header.js';
import { outlineRowKey, type OutlinePlace, type OutlineRow } from '../lists/keys.js';
import { overlay } from '../styling/background.js';

export const INDENT = 20;
/** What a row leaves for its chevron, whose button reaches into the row's insets. */
export const CHEVRON_ROOM = 24;
const BUTTON_SIDE = 44;

/** Tells the list around where its row stands. */
export class OutlineRowLayer
  extends ModifierLayer<{ place: OutlinePlace; toggle: () => void }>
  implements OutlineRow
{
  words = '';

  get place(): OutlinePlace {
    return this.props.place;
  }

  toggle(): void {
    if (this.place.isExpanded !== undefined) callHandler(this.props.toggle, undefined);
  }

  override value<Value>(key: LayoutValueKey<Value>): Value {
    return outlineRowKey.equals(key) ? (this as unknown as Value) : super.value(key);
  }

  protected override paint(proposal: Proposal, size: Size) {
    const item = super.paint(proposal, size);
    this.words = wordsIn(item).join(' ');
    return item;
  }
}

/** It is no stop for the keys, since Left and Right do its work. */
export function ExpandButton(
  props: ViewProps & { isExpanded: boolean; onPress: () => void },
): ReactElement {
  const { isExpanded, onPress, modifiers } = props;
  const { collapse, expand } = useStrings();
  const attributes = { 'aria-label': isExpanded ? collapse : expand, tabindex: '-1' };
  return (
    <DisclosureChevron
      isExpanded={isExpanded}
      modifiers={[
        frame({ width: BUTTON_SIDE, height: BUTTON_SIDE }),
        pressable(onPress, { element: { attributes } }),
        modifiers,
      ]}
    />
  );
}

/** Indents a row, and gives it a chevron if it can have children. */
export const inOutline = defineModifier(
  'OutlineGroup',
  (chain, place: OutlinePlace, toggle: () => void) => {
    const { level, isExpanded } = place;
    const button = isExpanded !== undefined && (
      <ExpandButton {...{ isExpanded }} onPress={toggle} modifiers={[padding({ trailing: -16 })]} />
    );
    chain.apply(overlay(button, { alignment: 'trailing' }));
    chain.wrap(OutlineRowLayer, { place, toggle });
    chain.apply(padding({ leading: level * INDENT, trailing: button ? CHEVRON_ROOM : 0 }));
    chain.apply(frame({ maxWidth: Infinity, alignment: 'leading' }));
  },
);
