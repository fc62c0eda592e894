import type { PaintedRun } from '../../../renderer/display/index.js';
import { glyphToolsFor, isEmoji, type Font } from '../../../renderer/text/index.js';
import { graphemeEnds, Path } from '../../../renderer/values/index.js';

/** The smallest piece of a run that can be drawn by itself. Offsets count in the run's text. */
export interface ShapedUnit {
  readonly start: number;
  readonly end: number;
  readonly advance: number;
  /** From the left end of its baseline. There is none where the browser must draw the characters. */
  readonly outline: (() => Path) | undefined;
  /** Whether it has colours of its own, which its outline lacks. */
  readonly isColored?: boolean | undefined;
}

/** A run's units from left to right. */
export function shapeRun(
  { text, isRightToLeft }: Pick<PaintedRun, 'text' | 'isRightToLeft'>,
  font: Font,
) {
  const tools = font.hasPageFont ? undefined : glyphToolsFor(font);
  if (!tools) return graphemeUnits(text, font, isRightToLeft);
  const clusters = tools.harfBuzz.shape(text, font, isRightToLeft, (part) => font.width(part));
  return clusters.map(({ start, end, advance, face, glyphs }): ShapedUnit => {
    if (!face || isEmoji(text.slice(start, end)))
      return { start, end, advance, outline: undefined };
    let path: Path | undefined;
    const add = (whole: Path, glyph: (typeof glyphs)[number]) =>
      whole.addPath(tools.glyphOutline(face, glyph.id, font).offsetBy(glyph));
    const { isColored } = face.description;
    return {
      start,
      end,
      advance,
      isColored,
      outline: () => (path ??= glyphs.reduce(add, new Path())),
    };
  });
}

/** Stands in while HarfBuzz loads, and for the page's fonts: kerned, but with no ligatures and no joining. */
function graphemeUnits(text: string, font: Font, isRightToLeft: boolean): ShapedUnit[] {
  const units = graphemeEnds(text).map((end, index, ends) => {
    const start = ends[index - 1] ?? 0;
    const next = ends[index + 1] ?? end;
    const advance = font.width(text.slice(start, next)) - font.width(text.slice(end, next));
    return { start, end, advance, outline: undefined };
  });
  return isRightToLeft ? units.reverse() : units;
}
