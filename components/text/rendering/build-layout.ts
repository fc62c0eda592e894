import {
  drawables,
  type Figure,
  type PaintedRun,
  type TextAttributeKey,
  type TextGlyph,
  type TextLayout,
  type TextLine,
  type TextRun,
  type TypographicBounds,
} from '../../../renderer/display/index.js';
import {
  boxOf,
  OVERHANG,
  paintedRun,
  rulesOf,
  SOFT_HYPHEN,
  ZERO_WIDTH_JOINER,
  type Line,
  type Run,
  type RunStyle,
  type ShownPaints,
  type TextBlock,
} from '../../../renderer/text/index.js';
import {
  insetRect,
  moveRect,
  type Path,
  type Point,
  type Rect,
  type Size,
} from '../../../renderer/values/index.js';
import { attributesKey } from './renderer-protocol.js';
import { shapeRun, type ShapedUnit } from './shape-run.js';

function boundsOf(
  origin: Point,
  width: number,
  metrics: Metrics,
  scale: number,
): TypographicBounds {
  const ascent = metrics.ascent * scale;
  const descent = metrics.descent * scale;
  const rect = { x: origin.x, y: origin.y - ascent, width, height: ascent + descent };
  return { origin, width, ascent, descent, leading: metrics.leading * scale, rect };
}

type Metrics = Pick<Line, 'ascent' | 'descent' | 'leading'>;

/** Lets `context.draw` take a part. */
function drawable<Part extends object>(
  part: Part,
  rect: Rect,
  figures: (isQuantized: boolean) => Figure[],
) {
  drawables.set(part, { bounds: insetRect(rect, -rect.height * OVERHANG), figures });
  return part;
}

const figuresOf = (parts: readonly object[]) => (isQuantized: boolean) =>
  parts.flatMap((part) => drawables.get(part)?.figures(isQuantized) ?? []);

/** What a renderer is given to draw. `shift` leads from the block's box to the view's frame. */
export function buildLayout(
  block: TextBlock,
  size: Size,
  shift: Point,
  shown?: ShownPaints,
): TextLayout {
  const lines =
    block.box.width > 0 ? block.lines.map((line) => buildLine(block, line, shift, shown)) : [];
  const box = moveRect({ x: 0, y: 0, ...block.box }, shift.x, shift.y);
  return drawable(
    Object.assign(lines, { size, isTruncated: block.isTruncated }),
    box,
    figuresOf(lines),
  );
}

function buildLine(block: TextBlock, line: Line, shift: Point, shown: ShownPaints): TextLine {
  const { x, y } = block.originOf(line);
  const origin = { x: x + shift.x, y: y + shift.y };
  const typographicBounds = boundsOf(origin, block.widthOf(line), line, block.scale);
  const runs = block
    .runsOf(line)
    .filter((run) => !boxOf(run))
    .map((run) => {
      const painted = paintedRun(block, line, run, shown);
      return buildRun(block, run, { ...painted, x: painted.x + shift.x, y: origin.y });
    });
  const { start, end, tail } = line.content;
  const part = Object.assign(runs, {
    typographicBounds,
    range: { start, end: tail?.end ?? end },
    text: block.textOf(line),
    attribute: <Value>(key: TextAttributeKey<Value>) =>
      runs.map((run) => run.attribute(key)).find((value) => value !== undefined),
  });
  return drawable(part, typographicBounds.rect, figuresOf(runs));
}

function buildRun(block: TextBlock, run: Run, painted: PaintedRun): TextRun {
  const { style } = run;
  const common = (piece: PaintedRun, start: number, end: number) => ({
    typographicBounds: boundsOf(
      { x: piece.x, y: piece.y - piece.rise },
      piece.width,
      metricsOf(style),
      block.scale,
    ),
    range: { start, end },
    text: start === end ? piece.text : block.paragraph.text.slice(start, end),
    attribute: <Value>(key: TextAttributeKey<Value>) =>
      style.environment.get(attributesKey).get(key) as Value | undefined,
  });
  const asText = (piece: PaintedRun): Figure => {
    return { kind: 'runs', runs: [piece], rules: rulesOf(style, piece, block.scale) };
  };

  const glyphFigures = (piece: PaintedRun, origin: Point, path: Path | undefined): Figure[] => {
    if (!path) return [asText(piece)];
    const rules = rulesOf(style, piece, block.scale);
    const letter = { kind: 'glyph', path, paint: piece.paint, ...origin } as const;
    return rules.length > 0 ? [letter, { kind: 'runs', runs: [], rules }] : [letter];
  };

  const offsets = sourceOffsets(block.paragraph.text, run);
  let pen = painted.x;
  const buildGlyph = ({ start, end, advance, outline, isColored }: ShapedUnit): TextGlyph => {
    const piece = { ...painted, text: run.text.slice(start, end), x: pen, width: advance };
    pen += advance;
    const shared = common(piece, offsets[start] ?? run.end, offsets[end] ?? run.end);
    const { origin, rect } = shared.typographicBounds;
    const glyph = {
      ...shared,
      get path() {
        return outline?.().offsetBy(origin);
      },
    };
    let figures: Figure[] | undefined;
    return drawable(
      glyph,
      rect,
      () => (figures ??= glyphFigures(piece, origin, isColored ? undefined : outline?.())),
    );
  };
  const glyphs = shapeRun(painted, style.font.scaled(block.scale))
    .filter(({ start, end, advance }) => advance > 0 || offsets[start] !== offsets[end])
    .map(buildGlyph);

  const layoutDirection = painted.isRightToLeft ? 'rightToLeft' : 'leftToRight';
  const part = Object.assign(glyphs, common(painted, run.start, run.end), {
    layoutDirection,
  } as const);
  // A browser always puts its own text on whole pixels, so text between them is drawn from outlines.
  return drawable(part, part.typographicBounds.rect, (isQuantized) =>
    isQuantized ? [asText(painted)] : figuresOf(glyphs)(false),
  );
}

const metricsOf = ({ font, leading }: RunStyle): Metrics => {
  return { ascent: font.ascent, descent: font.descent, leading };
};

/** The source offset of each offset in a run's text, which may lack soft hyphens or have joiners. */
function sourceOffsets(source: string, { text, start, end }: Run): number[] {
  let offset = start;
  return Array.from({ length: text.length + 1 }, (_, index) => {
    while (offset < end && source[offset] === SOFT_HYPHEN) offset++;
    const isAdded = text[index] === ZERO_WIDTH_JOINER && source[offset] !== ZERO_WIDTH_JOINER;
    return isAdded || offset === end ? offset : offset++;
  });
}
