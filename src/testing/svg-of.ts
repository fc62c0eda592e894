import { isValidElement, type ReactElement } from 'react';
import { toSvg } from '../../renderer/picture/index.js';
import { Check } from '../../renderer/values/index.js';
import { acting } from '../acting.js';
import { loadAtOnce, loadingImages } from '../pictures/file-load.js';
import { frameOfElement, stillRoot } from '../pictures/frames.js';
import { toPictureSize } from '../pictures/size.js';
import { type LayoutOptions } from './layout.js';

/**
 * The SVG of a view, or of what a Host's element shows, at once. It is what `renderImage` writes,
 * except that an image from a server shows its placeholder.
 * @example await expect(svgOf(<Ticket />, { width: 320 })).toMatchFileSnapshot('ticket.svg');
 */
export function svgOf(target: ReactElement | Element, options: LayoutOptions = {}): string {
  const check = new Check('svgOf()');
  const { proposal, scale } = toPictureSize(
    check.options(options, ['width', 'height', 'scale']),
    check,
  );
  if (!isValidElement(target)) return toSvg(frameOfElement(target, proposal, check), scale, check);
  const root = stillRoot(proposal, scale, [loadingImages(loadAtOnce)]);
  try {
    acting(() => root.render(target));
    return toSvg(
      acting(() => root.settle()),
      scale,
      check,
    );
  } finally {
    acting(() => root.unmount());
  }
}
