import { type Size } from '../../../renderer/values/index.js';

type Attributes = Readonly<Partial<Record<string, string>>>;

/** What CSS gives an image that has no size of its own. */
const DEFAULT: Size = { width: 300, height: 150 };

const FONT_SIZE = 16;

const PIXELS_IN: Partial<Record<string, number>> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
};

/** CSS takes half an em for a measure of a font that is not known. */
const EMS_IN: Partial<Record<string, number>> = { em: 1, rem: 1, ex: 0.5, ch: 0.5 };

const LENGTH = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/;

/** In pixels. A percentage counts only if there is a `whole`. */
function toPixels(text = '', fontSize: number, whole?: number): number | undefined {
  const [, number, unit = ''] = LENGTH.exec(text.trim().toLowerCase()) ?? [];
  const factor =
    unit === '%' ? (whole ?? NaN) / 100 : (PIXELS_IN[unit] ?? (EMS_IN[unit] ?? NaN) * fontSize);
  const pixels = Math.max(0, Number(number) * factor);
  return Number.isNaN(pixels) ? undefined : pixels;
}

function fontSizeOf({ style = '', 'font-size': attribute }: Attributes): number {
  const declared = /(?:^|;)\s*font-size\s*:([^;]*)/i.exec(style)?.[1];
  return toPixels(declared ?? attribute, FONT_SIZE, FONT_SIZE) ?? FONT_SIZE;
}

/** Width over height. */
function ratioOf({ viewBox = '' }: Attributes): number | undefined {
  const numbers = viewBox
    .trim()
    .split(/[\s,]+/, 5)
    .map(Number);
  const [, , width = 0, height = 0] = numbers;
  const isValid = numbers.length === 4 && numbers.every(Number.isFinite) && width > 0 && height > 0;
  return isValid ? width / height : undefined;
}

function exactSize(root: Attributes): Size {
  const [width, height] = [root.width, root.height].map((text) => toPixels(text, fontSizeOf(root)));
  if (width !== undefined && height !== undefined) return { width, height };
  if (root.preserveAspectRatio?.trim() === 'none') return DEFAULT;
  const ratio = ratioOf(root);
  if (!ratio) return { width: width ?? DEFAULT.width, height: height ?? DEFAULT.height };
  const fitted = width ?? (height ?? Math.min(DEFAULT.height, DEFAULT.width / ratio)) * ratio;
  return { width: fitted, height: height ?? fitted / ratio };
}

/** The natural size that Chromium gives an SVG with these attributes on its root. */
export function svgSize(root: Attributes): Size {
  const { width, height } = exactSize(root);
  return { width: Math.round(width), height: Math.round(height) };
}

/** Without a `viewBox`, a browser stretches what a percentage covers over the whole image. */
export function viewBoxFor(root: Attributes, size: Size): string | undefined {
  const sides = (['width', 'height'] as const).map(
    (side) => (root[side]?.includes('%') && toPixels(root[side], 0, size[side])) || size[side],
  );
  const isNeeded = !ratioOf(root) && (sides[0] !== size.width || sides[1] !== size.height);
  return isNeeded ? `0 0 ${sides.join(' ')}` : undefined;
}
