import {
  inkOf,
  insetRect,
  Path,
  rgba,
  shadowsOf,
  translation,
  type Paint,
  type Rect,
} from '../values/index.js';
import { filteredBounds } from './filters.js';
import { PLAIN_STATE, type Figure, type Filter, type Mark } from './marks.js';

const BLACK = rgba(0, 0, 0);

type Simple = Exclude<Figure, { kind: 'layer' | 'bitmap' }>;

function repainted(figure: Simple, paint: Paint): Simple {
  if (figure.kind !== 'runs') return { ...figure, paint };
  const runs = figure.runs.map((run) => ({ ...run, paint }));
  return { ...figure, runs, rules: figure.rules.map((rule) => ({ ...rule, paint })) };
}

/** A figure in parts of one paint each, if any of its paints has a shadow. */
export function shadowedParts(figure: Figure): (readonly [Simple, Paint])[] | undefined {
  if (figure.kind === 'layer' || figure.kind === 'bitmap') return undefined;
  if (figure.kind !== 'runs')
    return 'shadows' in figure.paint ? [[figure, figure.paint]] : undefined;
  const paints = [...figure.runs, ...figure.rules].map(({ paint }) => paint);
  if (!paints.some((paint) => 'shadows' in paint)) return undefined;
  return [...new Set(paints)].map((paint) => {
    const hasPaint = (part: { paint: Paint }) => part.paint === paint;
    const [runs, rules] = [figure.runs.filter(hasPaint), figure.rules.filter(hasPaint)];
    return [{ ...figure, runs, rules }, paint];
  });
}

/** The layer that shows a mark's figure with the shadows of its paint. */
export function shadowLayer(mark: Mark & { figure: Simple }, paint: Paint, own: Rect) {
  const plain = { ...PLAIN_STATE, frame: mark.frame, isQuantized: mark.isQuantized };
  const layer = (marks: Mark[], bounds: Rect) => ({ kind: 'layer', marks, bounds }) as const;
  const area = insetRect(own, -1);
  const marks: Mark[] = [{ ...plain, figure: repainted(mark.figure, inkOf(paint)) }];
  const drops: Filter[] = [];
  for (const { isInner, color, x, y, radius: given } of shadowsOf(paint)) {
    const radius = Math.max(0, given);
    if (!isInner) {
      drops.push({ type: 'shadow', color, x, y, radius });
      continue;
    }
    // An inner shadow is a sheet of its colour, with a blurred hole in the figure's shape.
    const sheet = {
      kind: 'fill',
      path: new Path().addRect(area),
      paint: color,
      eoFill: false,
    } as const;
    const hole: Mark = {
      ...plain,
      figure: repainted(mark.figure, BLACK),
      transform: translation(x, y),
      filters: [{ type: 'blur', radius }],
      blendMode: 'destinationOut',
    };
    const figure = layer([{ ...plain, figure: sheet }, hole], area);
    marks.push({ ...plain, figure, blendMode: 'sourceAtop' });
  }
  const shaded = layer(marks, area);
  if (drops.length === 0) return shaded;
  return layer([{ ...plain, figure: shaded, filters: drops }], drops.reduce(filteredBounds, area));
}
