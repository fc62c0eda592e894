import { show, type Check } from './check.js';

/** How a line is drawn. */
export interface StrokeStyle {
  /** @default 1 */
  lineWidth?: number;
  /** @default 'butt' */
  lineCap?: 'butt' | 'round' | 'square';
  /** @default 'miter' */
  lineJoin?: 'miter' | 'round' | 'bevel';
  /** @default 10 */
  miterLimit?: number;
  /**
   * The lengths of dashes and of the gaps after them, in turn.
   * @default a solid line
   */
  dash?: readonly number[];
  /**
   * How far into the dashes the line starts.
   * @default 0
   */
  dashPhase?: number;
}

export type Stroke = Readonly<Required<StrokeStyle>>;

/** The stroke with every default. */
export const HAIRLINE: Stroke = {
  lineWidth: 1,
  lineCap: 'butt',
  lineJoin: 'miter',
  miterLimit: 10,
  dash: [],
  dashPhase: 0,
};

const OPTIONS = ['lineWidth', 'lineCap', 'lineJoin', 'miterLimit', 'dash', 'dashPhase'] as const;

export function toStroke(style: StrokeStyle, check: Check): Stroke {
  const { lineCap = 'butt', lineJoin = 'miter', dash = [] } = check.options(style, OPTIONS);
  const given: unknown = dash;
  if (!Array.isArray(given))
    throw check.error(`dash is ${show(dash)}`, 'Pass lengths, as in [4, 2].');
  return {
    lineWidth: check.length('lineWidth', style.lineWidth) ?? 1,
    lineCap: check.oneOf('lineCap', lineCap, ['butt', 'round', 'square']),
    lineJoin: check.oneOf('lineJoin', lineJoin, ['miter', 'round', 'bevel']),
    miterLimit: Math.max(1, check.length('miterLimit', style.miterLimit) ?? 10),
    dash: dash.map((length) => check.length('a dash', length) ?? 0),
    dashPhase: check.number('dashPhase', style.dashPhase) ?? 0,
  };
}
