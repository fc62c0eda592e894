import { Check } from './check.js';
import { equal } from './equal.js';
import { boundsOfPoints, centerOf, type Point, type Rect } from './geometry.js';
import { at } from './lists.js';
import { toRadians } from './numbers.js';
import {
  between,
  endOf,
  flatten,
  isCurve,
  mapPoints,
  pointOnCubic,
  toSubpaths,
  turningPoints,
  type PathCommand,
} from './path-commands.js';
import { lengthOf, trimCommands } from './path-length.js';
import { traceStroke } from './path-stroke.js';
import { rectCommands, roundedRectCommands, type RoundedCornerStyle } from './rounded-corners.js';
import { toStroke, type StrokeStyle } from './stroke-style.js';
import { transformPoint, translation, type Transform } from './transform.js';

/** A part of a circle. Angles are degrees, clockwise from three o'clock. */
export interface Arc {
  center: Point;
  radius: number;
  startAngle: number;
  endAngle: number;
  /**
   * Which way the arc runs, as seen on the screen. SwiftUI's flag means the opposite.
   * @default true
   */
  clockwise?: boolean;
}

/** Further turns would only draw over these. */
const MOST_TURNS = 16;

/** How far an arc runs to an end that is this many degrees ahead. One that is behind is gone round to. */
function sweepOf(ahead: number): number {
  if (ahead >= 0) return ahead > 360 * MOST_TURNS ? 360 * MOST_TURNS + (ahead % 360 || 0) : ahead;
  const rest = 360 + (ahead % 360);
  // An end that is a whole turn behind makes a full circle, even if rounding has left it a little short.
  return rest < 1e-9 ? 360 : rest;
}

const warned = new Set<string>();

/**
 * An outline made of lines and curves. The methods that add to it return it, so that they chain.
 * @example
 * new Path().move({ x: 0, y: 0 }).addLine({ x: 40, y: 0 }).addLine({ x: 20, y: 30 }).closeSubpath()
 */
export class Path {
  #commands: PathCommand[] = [];
  #start: Point | undefined;
  #pen: Point | undefined;
  #bounds: Rect | undefined;
  #text: string | undefined;

  /** @internal */
  static of(commands: readonly PathCommand[]): Path {
    const path = new Path();
    for (const command of commands) path.#add(command);
    return path;
  }

  /** @internal */
  get commands(): readonly PathCommand[] {
    return this.#commands;
  }

  /** Where the last line or curve ended. */
  get currentPoint(): Point | undefined {
    return this.#pen;
  }

  get isEmpty(): boolean {
    return this.#commands.length === 0;
  }

  /** The smallest rectangle around the outline itself, not around its control points. */
  get boundingRect(): Rect {
    return { ...(this.#bounds ??= this.#findBounds()) };
  }

  #findBounds(): Rect {
    const segments = toSubpaths(this.#commands).flatMap((subpath) => subpath.segments);
    return boundsOfPoints(
      segments.flatMap((segment) => [
        segment[0],
        endOf(segment),
        ...(isCurve(segment) ? turningPoints(segment).map((t) => pointOnCubic(segment, t)) : []),
      ]),
    );
  }

  /** The length of all its lines and curves together. */
  get length(): number {
    return lengthOf(this.#commands);
  }

  /** Starts a new subpath. */
  move(point: Point): this {
    return this.#add({ verb: 'M', points: [point] });
  }

  addLine(point: Point): this {
    return this.#pen ? this.#add({ verb: 'L', points: [point] }) : this.move(point);
  }

  /** Starts a new subpath through the points. */
  addLines(points: readonly Point[]): this {
    points.forEach((point, index) => (index === 0 ? this.move(point) : this.addLine(point)));
    return this;
  }

  addQuadCurve(point: Point, { control }: { control: Point }): this {
    const control1 = between(this.#pen ?? control, control, 2 / 3);
    return this.addCurve(point, { control1, control2: between(point, control, 2 / 3) });
  }

  addCurve(point: Point, { control1, control2 }: { control1: Point; control2: Point }): this {
    if (!this.#pen) this.move(control1);
    return this.#add({ verb: 'C', points: [control1, control2, point] });
  }

  /** Adds an arc, and a line to its start if the path has a current point. */
  addArc({ center, radius, startAngle, endAngle, clockwise = true }: Arc): this {
    const direction = clockwise ? 1 : -1;
    const sweep = toRadians(sweepOf((endAngle - startAngle) * direction)) * direction;
    const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9);
    const reach = (4 / 3) * Math.tan(sweep / count / 4);
    const point = (step: number, tangent = 0): Point => {
      const angle = toRadians(startAngle) + (step === 0 ? 0 : (sweep * step) / count);
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      return {
        x: center.x + radius * (cos - tangent * sin),
        y: center.y + radius * (sin + tangent * cos),
      };
    };
    this.addLine(point(0));
    for (let step = 0; step < count; step++) {
      const controls = { control1: point(step, reach), control2: point(step + 1, -reach) };
      this.addCurve(point(step + 1), controls);
    }
    return this;
  }

  addRect(rect: Rect): this {
    for (const command of rectCommands(rect)) this.#add(command);
    return this;
  }

  /** `style` is `'continuous'` by default. */
  addRoundedRect(rect: Rect, options: { cornerRadius: number; style?: RoundedCornerStyle }): this {
    const { cornerRadius: r, style = 'continuous' } = options;
    return this.addPath(Path.of(roundedRectCommands(rect, [r, r, r, r], style)));
  }

  addEllipse(rect: Rect): this {
    const { x: tx, y: ty } = centerOf(rect);
    const circle = new Path()
      .addArc({ center: { x: 0, y: 0 }, radius: 1, startAngle: 0, endAngle: 360 })
      .closeSubpath();
    const stretch = { a: rect.width / 2, b: 0, c: 0, d: rect.height / 2, tx, ty };
    return this.addPath(circle.applying(stretch));
  }

  addPath(path: Path): this {
    for (const command of [...path.#commands]) this.#add(command);
    return this;
  }

  /** Draws a line back to the start of the subpath. */
  closeSubpath(): this {
    const isOpen = this.#pen && this.#commands.at(-1)?.verb !== 'Z';
    return isOpen ? this.#add({ verb: 'Z', points: [] }) : this;
  }

  /** A transformed copy. */
  applying(transform: Transform): Path {
    const map = (point: Point) => transformPoint(point, transform);
    return Path.of(this.#commands.map((command) => mapPoints(command, map)));
  }

  /** A moved copy. */
  offsetBy({ x = 0, y = 0 }: Partial<Point>): Path {
    return this.applying(translation(x, y));
  }

  /**
   * The part between two shares of the length: `from` (0) and `to` (1).
   * @example path.trimmed({ to: 0.5 })
   */
  trimmed(range: { from?: number; to?: number }): Path {
    const check = new Check('path.trimmed()', warned);
    const { from, to } = check.options(range, ['from', 'to']);
    const start = check.number('from', from) ?? 0;
    const end = check.number('to', to) ?? 1;
    return Path.of(trimCommands(this.#commands, start, end));
  }

  /**
   * The outline of a line along this path. Filled, it covers what the line would.
   * @example path.strokedPath({ lineWidth: 8, lineCap: 'round' }).contains(point)
   */
  strokedPath(style: StrokeStyle = {}): Path {
    const outline = new Path();
    traceStroke(outline, this.#commands, toStroke(style, new Check('path.strokedPath()', warned)));
    return outline;
  }

  /** Whether a fill would cover the point. `eoFill` picks the even-odd rule. */
  contains({ x, y }: Point, { eoFill = false } = {}): boolean {
    let winding = 0;
    for (const { segments } of toSubpaths(this.#commands)) {
      const corners = segments.flatMap(flatten);
      corners.forEach((from, index) => {
        const to = at(corners, (index + 1) % corners.length);
        if (from.y <= y === to.y <= y) return;
        const crossing = between(from, to, (y - from.y) / (to.y - from.y));
        if (crossing.x > x) winding += to.y > from.y ? 1 : -1;
      });
    }
    return eoFill ? winding % 2 !== 0 : winding !== 0;
  }

  equals(other: Path): boolean {
    return equal(this.#commands, other.#commands);
  }

  /** The path as SVG path data. */
  toString(): string {
    const round = (value: number) => Math.round(value * 1e4) / 1e4;
    const print = ({ x, y }: Point) => `${round(x)} ${round(y)}`;
    return (this.#text ??= this.#commands
      .map(({ verb, points }) => verb + points.map(print).join(' '))
      .join(''));
  }

  #add(command: PathCommand): this {
    this.#commands.push(command);
    this.#bounds = this.#text = undefined;
    if (command.verb === 'M') this.#start = command.points[0];
    this.#pen = command.points.at(-1) ?? this.#start;
    return this;
  }
}
