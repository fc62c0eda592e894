import {
  COMPOSITE_MODES,
  filterToCss,
  scaleFilter,
  toCompositeOperation,
  type Filter,
  type GraphicsBlendMode,
} from '../../display/index.js';
import { toCss, type Path, type Stroke, type Transform } from '../../values/index.js';
import { canvasKit } from './canvas-kit.js';

const nativePaths = new WeakMap<Path, Path2D>();

export function toNative(path: Path): Path2D {
  let native = nativePaths.get(path);
  if (!native) nativePaths.set(path, (native = canvasKit().path(path.toString())));
  return native;
}

export function transformOf(context: CanvasRenderingContext2D): Transform {
  const { a, b, c, d, e, f } = context.getTransform();
  return { a, b, c, d, tx: e, ty: f };
}

export function applyTransform(context: CanvasRenderingContext2D, t: Transform): void {
  context.transform(t.a, t.b, t.c, t.d, t.tx, t.ty);
}

export function setTransform(context: CanvasRenderingContext2D, t: Transform): void {
  context.setTransform(t.a, t.b, t.c, t.d, t.tx, t.ty);
}

export function applyStroke(context: CanvasRenderingContext2D, stroke: Stroke): void {
  context.lineWidth = stroke.lineWidth;
  context.lineCap = stroke.lineCap;
  context.lineJoin = stroke.lineJoin;
  context.miterLimit = stroke.miterLimit;
  context.lineDashOffset = stroke.dashPhase;
  context.setLineDash([...stroke.dash]);
}

const isComposite = (mode: string): mode is keyof typeof COMPOSITE_MODES => mode in COMPOSITE_MODES;

export function applyBlendMode(context: CanvasRenderingContext2D, mode: GraphicsBlendMode): void {
  context.globalCompositeOperation = isComposite(mode)
    ? COMPOSITE_MODES[mode]
    : toCompositeOperation(mode);
}

/** Safari has no `filter`, and can only add one shadow. */
export const canApply = (context: CanvasRenderingContext2D, filters: readonly Filter[]): boolean =>
  filters.length === 0 ||
  (filters.length === 1 && filters[0]?.type === 'shadow') ||
  'filter' in Object.getPrototypeOf(context);

/** Canvas measures filters in pixels whatever its transform, so it gets them scaled, as they are returned. */
export function applyFilters(
  context: CanvasRenderingContext2D,
  filters: readonly Filter[],
): Filter[] {
  const { a, b, c, d } = context.getTransform();
  const scaled = filters.map((filter) => scaleFilter(filter, Math.sqrt(Math.abs(a * d - b * c))));
  const last = scaled.at(-1);
  const rest = last?.type === 'shadow' ? scaled.slice(0, -1) : scaled;
  // The older shadow properties are faster than a filter.
  if (last?.type === 'shadow') {
    context.shadowColor = toCss(last.color);
    context.shadowBlur = 2 * last.radius;
    context.shadowOffsetX = last.x;
    context.shadowOffsetY = last.y;
  }
  if (rest.length > 0) context.filter = rest.map(filterToCss).join(' ');
  return scaled;
}
