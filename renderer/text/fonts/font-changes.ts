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

/** Resolves when every download has ended, well or badly. */
export async function fontsSettled(): Promise<void> {
  while (underWay.size > 0) await Promise.all(underWay);
}
