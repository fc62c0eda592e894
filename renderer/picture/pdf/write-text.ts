import { PLAIN_STATE, type Mark, type PaintedRun, type TextItem } from '../../display/index.js';
import { Font, hasBrowserShaper, outliner, type Cluster } from '../../text/index.js';
import { inkOf, isColor, ORIGIN, rectAt, translation, type Point } from '../../values/index.js';
import { channelsOf, numbers } from './content.js';
import { UNITS } from './embedded-font.js';
import type { Fonts, SetGlyph } from './fonts.js';
import { isSeen, type Place } from './place.js';

/** A glyph may be this many units from its place. Closer than that, each would need a number of its own. */
const LEEWAY = 2;

/** What a page starts with. Every other colour is undone after its use. */
const BLACK = '0 0 0 rg';
const UNSEEN = '3 Tr';

/** Shows glyphs that follow each other, from a point on their baseline. */
function showGlyphs(
  { content }: Place,
  glyphs: readonly SetGlyph[],
  size: number,
  { x, y }: Point,
): void {
  let operators = `1 0 0 -1 ${numbers(x, y)} Tm`;
  let font: SetGlyph['font'] | undefined;
  let lag = 0;
  for (const glyph of glyphs) {
    if (glyph.font !== font) {
      operators += `${font ? ')] TJ' : ''} ${content.nameOf('Font', glyph.font.reference)} ${numbers(size)} Tf [(`;
      font = glyph.font;
    }
    if (Math.abs(lag) > LEEWAY) {
      operators += `)${-Math.round(lag)}(`;
      lag -= Math.round(lag);
    }
    operators += glyph.code;
    lag += (UNITS * glyph.advance) / size - glyph.width;
  }
  if (font) content.write(`${operators})] TJ`);
}

const isDrawnApart = ({ face }: Cluster) =>
  face ? face.description.isColored === true : hasBrowserShaper();

/**
 * Writes the clusters of a run that are in sight as text. `origin` is the left end of its baseline. Returns
 * whether that has painted all of the run. If not, the text is unseen, and the run needs outlines.
 */
export function writeRun(place: Place, fonts: Fonts, run: PaintedRun, origin: Point): boolean {
  const { content, shows } = place;
  const { size } = run.font;
  const ink = inkOf(run.paint);
  const isClear = isColor(ink)
    ? ink.alpha === 0
    : ink.stops.every(({ color }) => color.alpha === 0);
  if (isClear || size <= 0 || run.text === '') return true;
  if (shows === 'ink') return false;

  const clusters = outliner().clustersOfRun(run);
  const y = origin.y - size / 4;
  // Only a clip with a hole, or with two parts, could hide the middle and leave both ends.
  const isWhole = [0, 0.5, 1].every((share) =>
    isSeen(place, { x: origin.x + share * run.width, y }),
  );
  const stretches: { x: number; glyphs: SetGlyph[] }[] = [];
  let [x, isOpen, isCut] = [origin.x, false, false];
  for (const cluster of clusters) {
    const isInSight: boolean = isWhole || isSeen(place, { x: x + cluster.advance / 2, y });
    if (isInSight && !isOpen) stretches.push({ x, glyphs: [] });
    if (isInSight)
      stretches.at(-1)?.glyphs.push(...fonts.glyphsOf(run, cluster, isDrawnApart(cluster)));
    [x, isOpen, isCut] = [x + cluster.advance, isInSight, isCut || !isInSight];
  }

  const paints = shows === 'all' && isColor(ink) && !isCut && !clusters.some(isDrawnApart);
  if (stretches.length === 0) return paints;
  const show = () => {
    content.write('BT');
    for (const { x: start, glyphs } of stretches)
      showGlyphs(place, glyphs, size, { x: start, y: origin.y });
    content.write('ET');
  };
  const style = paints ? `${numbers(...channelsOf(ink))} rg` : UNSEEN;
  const opacity = paints ? place.opacity * ink.alpha : 1;
  if (style === BLACK && opacity === 1 && place.blendMode === 'normal') show();
  else
    content.saving(() => {
      content.setOpacity(opacity, place.blendMode);
      content.write(style);
      show();
    });
  return paints;
}

/** The lines of a text that is drawn apart, by a renderer or in a gradient, and so has no runs. */
export function runsOfSource({
  lines,
  source,
  font,
  size,
  isRightToLeft,
  paint,
}: TextItem): PaintedRun[] {
  return lines.map(({ start, indent, baseline }, index) => {
    const text = source
      .slice(start, lines[index + 1]?.start)
      .replace(/\n[^]*|\uFFFC/g, '')
      .trimEnd();
    const width = font instanceof Font ? font.width(text, isRightToLeft) : size.width - indent;
    const x = isRightToLeft ? size.width - indent - width : indent;
    return { text, font, width, isRightToLeft, x, y: baseline, rise: 0, paint };
  });
}

/** A text's letters as the mark of a drawing. */
export const markOfText = ({ runs, rules, size }: TextItem, { x, y }: Point): Mark => ({
  ...PLAIN_STATE,
  figure: { kind: 'runs', runs, rules },
  transform: translation(x, y),
  frame: rectAt(ORIGIN, size),
  isQuantized: true,
});
