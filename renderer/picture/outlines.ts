import {
  PLAIN_STATE,
  wrap,
  type Figure,
  type Item,
  type Mark,
  type PaintedRun,
  type PaintFont,
} from '../display/index.js';
import { hasBrowserShaper, outliner, textFigure } from '../text/index.js';
import {
  Check,
  compose,
  isColor,
  moveRect,
  ORIGIN,
  Path,
  rectAt,
  show,
  translation,
  type Point,
} from '../values/index.js';
import { drawnLetters } from './browser-files.js';
import { mapItems, mapMarks } from './items.js';

const warned = new Set<number>();

/** An empty box for a character that no font has. */
export function missingSign(text: string, width: number, { size }: PaintFont, check: Check): Path {
  const code = text.codePointAt(0) ?? 0;
  if (width === 0 || text.trim() === '') return new Path();
  if (!warned.has(code)) {
    const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    check.warn(
      name,
      `no font has ${show(text)} (${name}), so a box is drawn`,
      'Register a font that has it with registerFont().',
    );
  }
  warned.add(code);
  const box = { x: 0.12 * width, y: -0.7 * size, width: 0.76 * width, height: 0.7 * size };
  return new Path().addRect(box).strokedPath({ lineWidth: size / 16 });
}

/** A run as marks with the state of the one that it was part of. */
export function marksOfRun(mark: Mark, run: PaintedRun, check: Check): Mark[] {
  const { paint, font } = run;
  const origin = { x: run.x, y: run.y - run.rise };
  const glyphs: (Point & { path: Path })[] = [];
  const others: Mark[] = [];
  for (const part of outliner().partsOfRun(run)) {
    const { x, y } = part;
    const place = (figure: Figure) => {
      const transform = compose(translation(origin.x + x, origin.y + y), mark.transform);
      others.push({ ...mark, figure, transform, isQuantized: false });
    };
    if ('outline' in part) glyphs.push({ x, y, path: part.outline });
    else if ('colored' in part) place(part.colored);
    else if (!hasBrowserShaper())
      glyphs.push({ x, y, path: missingSign(part.missing, part.width, font, check) });
    else
      place(
        drawnLetters(
          { ...run, text: part.missing, width: part.width },
          moveRect(mark.frame, -origin.x - x, -origin.y),
        ),
      );
  }

  // A glyph by itself is written once for all its uses. That will not do where a run is treated as one.
  const isPlain =
    isColor(paint) &&
    mark.opacity === 1 &&
    mark.filters.length + mark.clips.length === 0 &&
    mark.blendMode === 'normal';
  const joined = () => ({
    ...ORIGIN,
    path: glyphs.reduce((whole, each) => whole.addPath(each.path.offsetBy(each)), new Path()),
  });
  const outlines = (isPlain ? glyphs : [joined()]).flatMap(({ x, y, path }): Mark[] => {
    // Only the baseline goes to a pixel, so a mark keeps its distance from its letter.
    const figure = {
      kind: 'glyph',
      path: y === 0 ? path : path.offsetBy({ y }),
      paint,
      x: origin.x + x,
      y: origin.y,
    } as const;
    return path.isEmpty ? [] : [{ ...mark, figure }];
  });
  return [...outlines, ...others];
}

export const outlined = (marks: readonly Mark[], check: Check) =>
  mapMarks(marks, (mark) => {
    const { figure } = mark;
    if (figure.kind !== 'runs') return mark;
    const rules = figure.rules.length > 0 ? [{ ...mark, figure: { ...figure, runs: [] } }] : [];
    return [...figure.runs.flatMap((run) => marksOfRun(mark, run, check)), ...rules];
  });

/** Turns all letters into outlines, so that a picture needs no font. A text's words become its label. */
export const withOutlines = (root: Item, check: Check): Item =>
  mapItems(root, (item) => {
    if (item.kind === 'drawing') return { ...item, marks: outlined(item.marks, check) };
    if (item.kind !== 'text') return item;
    const { key, size, source } = item;
    const { figure, bounds } = textFigure(item);
    const marks = outlined(
      [{ ...PLAIN_STATE, figure, frame: rectAt(ORIGIN, size), isQuantized: true }],
      check,
    );
    const attributes = { role: 'img', 'aria-label': source.replaceAll('\uFFFC', ' ').trim() };
    return wrap(
      size,
      { kind: 'drawing', key, size, bounds, marks, isText: true },
      { element: { key, tag: 'div', attributes } },
    );
  });
