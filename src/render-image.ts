import { type ReactElement } from 'react';
import { loadEngine } from '../renderer/reconciler/index.js';
import { hasBrowserShaper } from '../renderer/text/index.js';
import { Check } from '../renderer/values/index.js';
import { toPictureSize } from './pictures/size.js';

export interface RenderImageOptions {
  /**
   * A PDF can be made only in Node. There, it and a PNG need `@napi-rs/canvas`.
   * @default 'png'
   */
  format?: 'png' | 'svg' | 'pdf';
  /**
   * Pixels in a point.
   * @default 1
   */
  scale?: number;
  /** The width that a view is proposed. Left out, it takes its ideal one. */
  width?: number;
  /** The height that a view is proposed. Left out, it takes its ideal one. */
  height?: number;
}

/**
 * Makes a picture of a view that is on no page, of a Host's element, or of an element inside one. It
 * waits for fonts and images. For a PDF, a list of views gives a page each.
 * @example const png = await renderImage(hostRef.current, { scale: 2 });
 * @example const svg = await renderImage(<Ticket />, { width: 320, format: 'svg' });
 */
export async function renderImage(
  target: Element | ReactElement | readonly ReactElement[],
  options: RenderImageOptions = {},
): Promise<Blob> {
  const check = new Check('renderImage()');
  const size = toPictureSize(check.options(options, ['format', 'scale', 'width', 'height']), check);
  const format = check.oneOf('format', options.format ?? 'png', ['png', 'svg', 'pdf'] as const);
  const targets = [target].flat();
  if (Array.isArray(target) && (format !== 'pdf' || targets.length === 0))
    throw check.error(
      `the target is a list of ${targets.length}`,
      `Pass one view, or at least one with format: 'pdf'.`,
    );
  if (format === 'pdf' && hasBrowserShaper())
    throw check.error('a browser cannot make a PDF', `Make it in Node, or pass format: 'svg'.`);
  const [{ makePicture }] = await Promise.all([import('./pictures/make-picture.js'), loadEngine()]);
  return makePicture(targets, format, size, check);
}
