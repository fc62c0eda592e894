import type { ScrollBounceBehavior } from '../../renderer/display/index.js';
import { toSafeAreaInsets, toUnitPoint, type UnitPoint } from '../../renderer/layout/index.js';
import { axisThrough, clamp, EDGES, type Edge, type Insets } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import * as keys from './keys.js';

/**
 * Stops the user from scrolling the scroll views inside. `scrollTo` still works.
 * @example scrollDisabled(isEditing)
 */
export const scrollDisabled = defineModifier(
  'scrollDisabled',
  (chain, isDisabled: boolean = true) => {
    if (isDisabled) chain.inherit(keys.scrollDisabledKey, true);
  },
);

/**
 * Shows or hides the scrollbars inside. They are `'visible'` by default, in the system's manner.
 * @example scrollIndicators('hidden')
 */
export const scrollIndicators = defineModifier(
  'scrollIndicators',
  (chain, visibility: 'visible' | 'hidden') => {
    chain.check.oneOf('the visibility', visibility, ['visible', 'hidden']);
    chain.inherit(keys.scrollIndicatorsKey, visibility === 'visible');
  },
);

/**
 * Lets a scroll view's content be seen outside its frame. Text in it can then not be selected.
 * @example <ScrollView axes="horizontal" modifiers={[scrollClipDisabled(), padding()]}>…</ScrollView>
 */
export const scrollClipDisabled = defineModifier(
  'scrollClipDisabled',
  (chain, isDisabled: boolean = true) => chain.inherit(keys.scrollClipDisabledKey, isDisabled),
);

/**
 * Sets where a scroll view comes to rest: at whole pages, or at a view of its outermost stack. The
 * default is `'free'`.
 * @example scrollTargetBehavior('viewAligned')
 */
export const scrollTargetBehavior = defineModifier(
  'scrollTargetBehavior',
  (chain, behavior: keys.ScrollTargetBehavior) => {
    const options = ['free', 'paging', 'viewAligned'] as const;
    chain.inherit(
      keys.scrollTargetBehaviorKey,
      chain.check.oneOf('the behavior', behavior, options),
    );
  },
);

/**
 * Sets where a scroll view starts, and where content lies that is too short to scroll. It stays there
 * as the content grows, until the reader scrolls away. `'bottom'` makes a chat.
 * @example <ScrollView modifiers={[defaultScrollAnchor('bottom')]}>…</ScrollView>
 */
export const defaultScrollAnchor = defineModifier(
  'defaultScrollAnchor',
  (chain, anchor: UnitPoint | undefined) => {
    const point = anchor === undefined ? null : toUnitPoint('the anchor', anchor, chain.check);
    const fractions = point && { x: clamp(point.x, 0, 1), y: clamp(point.y, 0, 1) };
    chain.inherit(keys.defaultScrollAnchorKey, fractions);
  },
);

/**
 * Keeps room around the content of the outermost scroll views inside, which it still scrolls through.
 * In a List, it replaces the margins on the edges that it names.
 * @example <ScrollView axes="horizontal" modifiers={[contentMargins({ horizontal: 20 })]}>…</ScrollView>
 */
export const contentMargins = defineModifier('contentMargins', (chain, insets: Insets) => {
  const { check, environment } = chain;
  const amounts = toSafeAreaInsets(insets, check);
  const isNamed = (edge: Edge) =>
    typeof insets !== 'object' ||
    (insets[edge] ?? insets[axisThrough(edge)] ?? insets.all) !== undefined;
  const named = Object.fromEntries(EDGES.filter(isNamed).map((edge) => [edge, amounts[edge]]));
  chain.inherit(keys.contentMarginsKey, { ...environment.get(keys.contentMarginsKey), ...named });
});

/**
 * Has the scroll views inside keep a gesture that goes past their end, so that they bounce on iOS and
 * the page stays still: `'always'`, or `'basedOnSize'` if their content does not fit. With
 * `'automatic'`, the default, the page goes on scrolling.
 * @example scrollBounceBehavior('basedOnSize')
 */
export const scrollBounceBehavior = defineModifier(
  'scrollBounceBehavior',
  (chain, behavior: ScrollBounceBehavior) => {
    const options = ['automatic', 'always', 'basedOnSize'] as const;
    chain.inherit(
      keys.scrollBounceBehaviorKey,
      chain.check.oneOf('the behavior', behavior, options),
    );
  },
);
