import { BLEND_MODES, type BlendMode, type GroupItem } from '../../display/index.js';
import type { Box } from './box.js';

/** What the groups around an item hand down to it. */
export interface Look {
  readonly opacity: number;
  readonly blendMode: BlendMode;
  /** Without ink, a canvas shows the item, and its element is there only for what it means. */
  readonly hasInk: boolean;
}

export const INKED: Look = { opacity: 1, blendMode: 'normal', hasInk: true };
export const UNSEEN: Look = { ...INKED, hasInk: false };

export function lookInside(look: Look, { opacity = 1, blendMode, raised }: GroupItem): Look {
  if (!raised && (!look.hasInk || (opacity === 1 && !blendMode))) return look;
  const hasInk = look.hasInk || raised === 'wholly';
  return { opacity: look.opacity * opacity, blendMode: blendMode ?? look.blendMode, hasInk };
}

export const isSameLook = (a: Look, b: Look): boolean =>
  a === b || (a.opacity === b.opacity && a.blendMode === b.blendMode && a.hasInk === b.hasInk);

export const withoutBlending = (look: Look): Look =>
  look.blendMode === 'normal' ? look : { ...look, blendMode: 'normal' };

export function writeLook(box: Box, opacity: number, blendMode: BlendMode): void {
  box.style('opacity', opacity === 1 ? '' : String(opacity));
  box.style('mix-blend-mode', blendMode === 'normal' ? '' : BLEND_MODES[blendMode]);
}
