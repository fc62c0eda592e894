import type { GroupItem } from './items.js';

/** Each mode's name in CSS. */
export const BLEND_MODES = {
  normal: 'normal',
  multiply: 'multiply',
  screen: 'screen',
  overlay: 'overlay',
  darken: 'darken',
  lighten: 'lighten',
  colorDodge: 'color-dodge',
  colorBurn: 'color-burn',
  softLight: 'soft-light',
  hardLight: 'hard-light',
  difference: 'difference',
  exclusion: 'exclusion',
  hue: 'hue',
  saturation: 'saturation',
  color: 'color',
  luminosity: 'luminosity',
  plusLighter: 'plus-lighter',
} as const;

/** How a view's colours combine with those behind it. */
export type BlendMode = keyof typeof BLEND_MODES;

export function toCompositeOperation(mode: BlendMode): GlobalCompositeOperation {
  if (mode === 'normal') return 'source-over';
  return mode === 'plusLighter' ? 'lighter' : BLEND_MODES[mode];
}

/** Whether the children become one picture, which takes opacity as a whole. */
export const isFlattened = (item: GroupItem): boolean =>
  item.isComposited === true ||
  (item.filter ?? item.recolor ?? item.mask ?? item.projection) !== undefined;

/** Whether the children blend only with each other. CSS has it so under any effect. */
export const isIsolated = (item: GroupItem): boolean =>
  (item.transform ?? item.clip) !== undefined || isFlattened(item);

const known = new WeakMap<GroupItem, boolean>();

/** Whether anything in a group would blend with what is behind the group, were it not isolated. */
export function hasBlending(group: GroupItem): boolean {
  let answer = known.get(group);
  if (answer === undefined) {
    answer = group.children.some(
      ({ item }) =>
        item.kind === 'group' &&
        (item.blendMode !== undefined || (!isIsolated(item) && hasBlending(item))),
    );
    known.set(group, answer);
  }
  return answer;
}

/** The mode in which all of a group blends, if it has one. */
export function blendModeOf(group: GroupItem): BlendMode | undefined {
  const [only, second] = group.children;
  if (group.blendMode ?? isIsolated(group)) return group.blendMode;
  return only?.item.kind === 'group' && !second ? blendModeOf(only.item) : undefined;
}
