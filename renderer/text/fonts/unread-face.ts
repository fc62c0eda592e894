import { BoundedCache } from '../../values/index.js';
import { installFace } from '../shaping/shaper.js';
import type { Coverage } from './coverage.js';
import type { FaceMetrics } from './describe-font.js';
import { Face } from './face.js';
import { unreadFonts } from './font-changes.js';
import { probe, PROBE_SIZE, probeMetrics } from './probe.js';
import type { Bytes } from './sfnt.js';

const ALL_CHARACTERS: Coverage = [0, 0x110000];
const FALLBACKS = ['monospace', 'serif'];
const SAMPLE = 'Hamburgefonstiv';
const TEXT_SIZE = 20;

let probeCount = 0;

/** A font has a character if that is as wide before any fallback, and not as wide as without the font. */
function hasCharacter(family: string, character: string): boolean {
  const widthIn = (list: string) => probe('', list, character)?.width;
  const [own, other] = FALLBACKS.map((fallback) => widthIn(`${family}, ${fallback}`));
  return own === other && FALLBACKS.some((fallback) => widthIn(fallback) !== own);
}

/** A browser changes the letters of such a font with their size, unless it is told the axis's value. */
function hasOpticalSizes(family: string): boolean {
  const inEms = (size: number) => (probe('', family, SAMPLE, size)?.width ?? 0) / size;
  return Math.abs(inEms(TEXT_SIZE) / inEms(PROBE_SIZE) - 1) > 0.002;
}

/** There are none for a file that the browser refuses, or that has no Latin letters to measure. */
async function metricsOf(bytes: Bytes, weight: number): Promise<FaceMetrics | undefined> {
  const family = `quoin-probe-${probeCount++}`;
  const font = await new FontFace(family, bytes, { weight: '1 1000' })
    .load()
    .catch(() => undefined);
  if (!font) return undefined;
  document.fonts.add(font);
  const canTell =
    hasCharacter(family, 'H') && hasCharacter(family, 'x') && !hasOpticalSizes(family);
  const metrics = canTell ? probeMetrics(String(weight), family) : undefined;
  document.fonts.delete(font);
  return metrics?.capHeight ? metrics : undefined;
}

interface Known {
  readonly family: string;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly range: Coverage | undefined;
}

/**
 * A face that only the browser has read, if that can tell what plain text needs. It spares a page the
 * decoder for WOFF2 and opentype.js. `read` is called once, when more has to be known.
 */
export async function unreadFace(
  bytes: Bytes,
  known: Known,
  read: () => void,
): Promise<Face | undefined> {
  const { family, weight, isItalic, range } = known;
  const metrics = await metricsOf(bytes, weight);
  if (!metrics) return undefined;
  const covered = new BoundedCache(4096, (character: string) =>
    hasCharacter(face.cssName, character),
  );
  const unread = {
    covers: (codePoint: number): boolean => covered.get(String.fromCodePoint(codePoint)),
    read: (): void => {
      if (unreadFonts.reads.delete(unread.read)) read();
    },
  };
  const description = {
    metrics,
    minWeight: weight,
    maxWeight: weight,
    isItalic,
    // To ask for it does no harm if the font lacks it.
    features: ['tnum'],
    axes: {},
    coverage: range ?? ALL_CHARACTERS,
  };
  const face: Face = new Face(family, description, { range, unread });
  await installFace(face, bytes);
  unreadFonts.reads.add(unread.read);
  return face;
}
