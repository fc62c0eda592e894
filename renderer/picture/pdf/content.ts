import type { Dictionary, PDFDocument, Reference } from 'pdfkit';
import type { GraphicsBlendMode } from '../../display/index.js';
import {
  clamp,
  finiteOrZero,
  type Path,
  type Rect,
  type Rgba,
  type Transform,
} from '../../values/index.js';

type ResourceKind = 'Font' | 'XObject' | 'ExtGState' | 'Shading';

/** PDF has no exponents, and its readers no larger numbers. */
const LARGEST = 1e9;

const rounded = (value: number, steps: number) =>
  Math.round(clamp(finiteOrZero(value), -LARGEST, LARGEST) * steps) / steps;

export const numbers = (...values: number[]): string =>
  values.map((value) => rounded(value, 1e3)).join(' ');

export const channelsOf = ({ red, green, blue }: Rgba): number[] =>
  [red, green, blue].map((channel) => clamp(channel / 255, 0, 1));

export const pathOperators = ({ commands }: Path): string =>
  commands
    .map(
      ({ verb, points }) =>
        `${numbers(...points.flatMap(({ x, y }) => [x, y]))} ${{ M: 'm', L: 'l', C: 'c', Z: 'h' }[verb]}`,
    )
    .join(' ');

export const rectOperator = ({ x, y, width, height }: Rect): string =>
  `${numbers(x, y, width, height)} re`;

/** PDF cannot add colours. To screen them comes nearest. */
const blendName = (mode: GraphicsBlendMode) =>
  mode === 'plusLighter' ? 'Screen' : mode.charAt(0).toUpperCase() + mode.slice(1);

/** The operators of a page or of a transparency group, and the resources that they name. */
export class Content {
  readonly resources: Partial<Record<ResourceKind, Dictionary>> = {};
  private readonly names = new Map<unknown, string>();
  private operators: string[] = [];

  constructor(
    readonly document: PDFDocument,
    /** Only a page's own content can be tagged. */
    readonly isPage = false,
  ) {}

  write(operators: string): void {
    this.operators.push(operators);
  }

  /** Gives what was written since the last call. */
  take(): string {
    const text = this.operators.join('\n');
    this.operators = [];
    return text;
  }

  nameOf(kind: ResourceKind, resource: Reference | Dictionary, key: unknown = resource): string {
    let name = this.names.get(key);
    if (!name) this.names.set(key, (name = `R${this.names.size}`));
    (this.resources[kind] ??= {})[name] = resource;
    return `/${name}`;
  }

  /** What `draw` does to the graphics state is undone afterwards. */
  saving(draw: () => void): void {
    this.write('q');
    draw();
    this.write('Q');
  }

  transform({ a, b, c, d, tx, ty }: Transform): void {
    if (a === 1 && b === 0 && c === 0 && d === 1 && tx === 0 && ty === 0) return;
    this.write(
      `${[a, b, c, d].map((factor) => rounded(factor, 1e6)).join(' ')} ${numbers(tx, ty)} cm`,
    );
  }

  clip(path: Path, eoFill = false): void {
    this.write(`${pathOperators(path) || '0 0 0 0 re'} W${eoFill ? '*' : ''} n`);
  }

  setOpacity(opacity: number, blendMode: GraphicsBlendMode = 'normal'): void {
    if (opacity >= 1 && blendMode === 'normal') return;
    const ca = rounded(clamp(opacity, 0, 1), 1e3);
    const state = { ca, CA: ca, BM: blendMode === 'normal' ? undefined : blendName(blendMode) };
    this.write(`${this.nameOf('ExtGState', state, `${ca} ${blendMode}`)} gs`);
  }

  /** Lets what follows show as far as what `draw` paints is opaque, or else light. */
  setMask(area: Rect, kind: 'Alpha' | 'Luminosity', draw: (content: Content) => void): void {
    this.write(
      `${this.nameOf('ExtGState', { SMask: { S: kind, G: this.groupOf(area, draw) } })} gs`,
    );
  }

  /** Puts together what `draw` paints, and then paints that as one. */
  drawGroup(area: Rect, draw: (content: Content) => void): void {
    this.write(`${this.nameOf('XObject', this.groupOf(area, draw))} Do`);
  }

  private groupOf({ x, y, width, height }: Rect, draw: (content: Content) => void): Reference {
    const content = new Content(this.document);
    draw(content);
    const group = this.document.ref({
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [x, y, x + width, y + height].map((side) => rounded(side, 1e3)),
      Group: { S: 'Transparency', I: true, CS: 'DeviceRGB' },
      Resources: content.resources,
    });
    group.end(content.take() || ' ');
    return group;
  }
}
