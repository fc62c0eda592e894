import { type ReactElement } from 'react';
import { loadEngineForPicture } from '../renderer/reconciler/index.js';
import { Check, show } from '../renderer/values/index.js';
import { toPictureSize } from './pictures/size.js';

export interface RenderImageOptions {
  /**
   * In Node a PNG needs `@napi-rs/canvas`, and so does a PDF in which something must become a bitmap.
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
  /** A PDF's title, which viewers show in place of the file's name. */
  title?: string;
  /** The language tag of a PDF's text, such as `'en-GB'`, for screen readers. */
  language?: string;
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
  const { title, language } = check.options(options, [
    'format',
    'scale',
    'width',
    'height',
    'title',
    'language',
  ]);
  const size = toPictureSize(options, check);
  const format = check.oneOf('format', options.format ?? 'png', ['png', 'svg', 'pdf'] as const);
  const targets = [target].flat();
  if (Array.isArray(target) && (format !== 'pdf' || targets.length === 0))
    throw check.error(
      `the target is a list of ${targets.length}`,
      `Pass one view, or at least one with format: 'pdf'.`,
    );
  for (const [name, value] of Object.entries<unknown>({ title, language })) {
    if (value !== undefined && (format !== 'pdf' || typeof value !== 'string'))
      throw check.error(`${name} is ${show(value)}`, `Pass a string, and only with format: 'pdf'.`);
  }
  const [{ makePicture }] = await Promise.all([
    import('./pictures/make-picture.js'),
    loadEngineForPicture(),
  ]);
  return makePicture(targets, format, size, { title, language }, check);
}
