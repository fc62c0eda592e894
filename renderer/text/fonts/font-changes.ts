import { Signal } from '../../values/index.js';

/** Fonts arrive at any time. Whatever was measured under an earlier revision is out of date. */
export const fontChanges = { revision: 0, signal: new Signal() };

export function announceFontChange(): void {
  fontChanges.revision++;
  fontChanges.signal.emit();
}

const underWay = new Set<Promise<unknown>>();

/** Notes a download for `fontsSettled`, and reports its failure, which is never fatal. */
export function trackFontLoad(load: Promise<void>): void {
  const tracked = load
    .catch((error: unknown) => console.error(error))
    .finally(() => underWay.delete(tracked));
  underWay.add(tracked);
}

export const areFontsLoading = (): boolean => underWay.size > 0;

/** Resolves when every download has ended, well or badly. */
export async function fontsSettled(): Promise<void> {
  while (underWay.size > 0) await Promise.all(underWay);
}

/** The files that only the browser has read. Each of `reads` has a script read one. */
export const unreadFonts = { areAllowed: true, reads: new Set<() => void>() };

/** The same as `fontsSettled`, and from now on all is known of each registered font. */
export async function readAllFonts(): Promise<void> {
  unreadFonts.areAllowed = false;
  await fontsSettled();
  for (const read of unreadFonts.reads) read();
  await fontsSettled();
}
