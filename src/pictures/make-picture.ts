import { isValidElement, type ReactElement } from 'react';
import { type Frame } from '../../renderer/display/index.js';
import { runsIn, toBlob, toPdf, toPng, toSvg } from '../../renderer/picture/index.js';
import { hasBrowserShaper, loadOutliner } from '../../renderer/text/index.js';
import { at, Check } from '../../renderer/values/index.js';
import { completeFrameOf, frameOfView } from './frames.js';
import { toPictureSize } from './size.js';

/** The work of `renderImage`, which a page downloads when it makes its first picture. */
export async function makePicture(
  targets: readonly (Element | ReactElement)[],
  format: 'png' | 'svg' | 'pdf',
  size: ReturnType<typeof toPictureSize>,
  check: Check,
): Promise<Blob> {
  const frames: Frame[] = [];
  for (const target of targets)
    frames.push(
      await (isValidElement(target)
        ? frameOfView(target, size, format, check)
        : completeFrameOf(target, size.proposal, check)),
    );

  // A browser draws its own letters on a canvas.
  if (format !== 'png' || !hasBrowserShaper())
    await loadOutliner([
      ...new Set(frames.flatMap(({ item }) => runsIn(item)).map(({ font }) => font)),
    ]);
  if (format === 'pdf') return toPdf(frames, size.scale, check);
  if (format === 'png') return toPng(at(frames, 0), size.scale, check);
  return toBlob([toSvg(at(frames, 0), size.scale, check)], 'image/svg+xml');
}
