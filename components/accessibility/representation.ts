import { isValidElement, type ReactElement } from 'react';
import {
  boundsOf,
  child,
  frameByKey,
  group,
  keyOfItem,
  wrap,
  type Item,
} from '../../renderer/display/index.js';
import { ALIGNMENTS, AttachmentLayer, present } from '../../renderer/layout/index.js';
import { show, type Proposal, type Size } from '../../renderer/values/index.js';
import { hasLabelColumnKey, labelsHiddenKey } from '../core/control-keys.js';
import { defineModifier } from '../core/modifier.js';
import { resolveLazy } from '../core/resolve-lazy.js';
import { meaningfulIn, unread } from './semantics.js';

/** A copy in which one item has given its place to another. */
function replacing(item: Item, old: Item, fresh: Item): Item {
  if (item === old) return fresh;
  if (item.kind !== 'group') return item;
  const children = item.children.map((each) => ({
    ...each,
    item: replacing(each.item, old, fresh),
  }));
  return { ...item, children, bounds: boundsOf(item.size, children) };
}

/** Gives the one control in an item all of that item's frame, for its focus ring and a screen reader's cursor. */
function stretched(whole: Item): Item {
  const [control, another] = meaningfulIn(whole);
  const key = control && !another ? keyOfItem(control) : undefined;
  const frame = key && frameByKey(whole, key);
  if (control?.kind !== 'group' || !frame) return whole;
  const children = control.children.map((each) => ({
    ...each,
    x: each.x + frame.x,
    y: each.y + frame.y,
  }));
  const large = { ...control, size: whole.size, children, bounds: boundsOf(whole.size, children) };
  return replacing(whole, control, group(control.size, [child(large, -frame.x, -frame.y)]));
}

class RepresentationLayer extends AttachmentLayer {
  private readonly drawingKey = {};

  protected override paint(proposal: Proposal, size: Size): Item {
    const parts = this.placements(proposal).map((placement) => {
      const shown = present(this, placement, 0);
      const item = group(size, shown ? [shown] : []);
      // No touch lands on what has no opacity, but keys and screen readers reach its elements.
      return child(
        placement.layer === this.inner
          ? unread(this.drawingKey, size, item)
          : wrap(size, stretched(item), { opacity: 0 }),
      );
    });
    return group(size, parts);
  }
}

/**
 * Has another view stand for this one to the keyboard, a screen reader and a form. That one is not seen,
 * and the pointer goes to this one's gestures.
 * @example accessibilityRepresentation(<Slider label="Rating" name="rating" value={3} range={[0, 5]} step={1} />)
 */
export const accessibilityRepresentation = defineModifier(
  'accessibilityRepresentation',
  (chain, view: ReactElement) => {
    const { check, environment } = chain;
    if (!isValidElement(resolveLazy(view)))
      throw check.error(
        `the view is ${show(view)}`,
        'Pass a view, such as <Slider /> or <Toggle />.',
      );
    // A label would take room from its control.
    chain.environment = environment.with(labelsHiddenKey, true).with(hasLabelColumnKey, false);
    chain.wrapWithContent(
      RepresentationLayer,
      { side: 'inFront', alignment: ALIGNMENTS.center },
      view,
    );
    chain.environment = environment;
  },
);
