import { isValidElement, type ReactElement } from 'react';
import {
  loadPdfWriter,
  runsIn,
  toBlob,
  toPng,
  toSvg,
  type PdfDetails,
} from '../../renderer/picture/index.js';
import { engine } from '../../renderer/reconciler/index.js';
import { hasBrowserShaper, loadOutliner } from '../../renderer/text/index.js';
import { at, Check } from '../../renderer/values/index.js';
import { completeFrameOf, frameOfView } from './frames.js';
import { toPictureSize } from './size.js';

/** The work of `renderImage`, which a page downloads when it makes its first picture. */
export async function makePicture(
  targets: readonly (Element | ReactElement)[],
  format: 'png' | 'svg' | 'pdf',
  size: ReturnType<typeof toPictureSize>,
  details: PdfDetails,
  check: Check,
): Promise<Blob> {
  const frameOf = async (target: Element | ReactElement) => {
    const layOut = () =>
      isValidElement(target)
        ? frameOfView(target, size, format, check)
        : completeFrameOf(target, size.proposal, check);
    const hadAllFonts = engine.isReady;
    const first = await layOut();
    // What a view has measured for itself, before its font came, would stay wrong.
    const frame = !hadAllFonts && engine.needsAllFonts ? await layOut() : first;
    // A browser draws its own letters on a canvas.
    if (format !== 'png' || !hasBrowserShaper())
      await loadOutliner([...new Set(runsIn(frame.item).map(({ font }) => font))]);
    return frame;
  };
  if (format === 'png') return toPng(await frameOf(at(targets, 0)), size.scale, check);
  if (format === 'svg')
    return toBlob([toSvg(await frameOf(at(targets, 0)), size.scale, check)], 'image/svg+xml');

  const writer = new (await loadPdfWriter()).PdfWriter(details, size.scale, check);
  const jpegs = hasBrowserShaper() ? new (await import('./page-jpegs.js')).PageJpegs() : undefined;
  for (const target of targets) {
    const frame = await frameOf(target);
    await writer.addPage(jpegs ? await jpegs.addTo(frame) : frame);
  }
  return writer.end();
}
