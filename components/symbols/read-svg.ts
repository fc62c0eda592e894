import { parseXml, XmlElement } from '@rgrove/parse-xml';
import {
  about,
  Check,
  clamp,
  compose,
  HAIRLINE,
  parseAnyColor,
  Path,
  rotation,
  scaling,
  show,
  translation,
  type Rgba,
  type Stroke,
  type Transform,
} from '../../renderer/values/index.js';
import { ELEMENTS } from '../images/icon-path.js';

/** One fill or stroke of an icon, in a square of side 1. */
export interface IconPart {
  readonly path: Path;
  readonly stroke: Stroke | undefined;
  readonly eoFill: boolean;
  readonly opacity: number;
  /** Its own colour, if the markup names one. */
  readonly color: Rgba | undefined;
}

type Properties = Readonly<Partial<Record<string, string>>>;

interface Context {
  readonly inherited: Properties;
  readonly transform: Transform;
  readonly opacity: number;
}

const UNDRAWN = [
  'title',
  'desc',
  'metadata',
  'defs',
  'style',
  'clipPath',
  'linearGradient',
  'radialGradient',
];

const numbersIn = (text = '') =>
  (text.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number);

const TRANSFORMS: Record<string, (numbers: number[]) => Transform> = {
  matrix: ([a = 1, b = 0, c = 0, d = 1, tx = 0, ty = 0]) => ({ a, b, c, d, tx, ty }),
  translate: ([x = 0, y = 0]) => translation(x, y),
  scale: ([x = 1, y = x]) => scaling(x, y),
  rotate: ([angle = 0, x = 0, y = 0]) => about({ x, y }, rotation(angle)),
};

function propertiesOf({ attributes }: XmlElement): Properties {
  const declarations = (attributes.style ?? '')
    .split(';')
    .map((each) => each.split(':').map((word) => word.trim()));
  return { ...attributes, ...(Object.fromEntries(declarations) as Properties) };
}

function partsOf(path: Path, { inherited, transform, opacity }: Context): IconPart[] {
  const number = (name: string, usual: number) => numbersIn(inherited[name])[0] ?? usual;
  const line = {
    ...HAIRLINE,
    lineWidth:
      number('stroke-width', 1) *
      Math.sqrt(Math.abs(transform.a * transform.d - transform.b * transform.c)),
    lineCap:
      (['round', 'square'] as const).find((cap) => cap === inherited['stroke-linecap']) ?? 'butt',
    lineJoin:
      (['round', 'bevel'] as const).find((join) => join === inherited['stroke-linejoin']) ??
      'miter',
  } as const;
  return (['fill', 'stroke'] as const).flatMap((coat) => {
    const color = inherited[coat] ?? (coat === 'fill' ? 'currentColor' : 'none');
    if (color === 'none' || color === 'transparent') return [];
    return {
      path: path.applying(transform),
      stroke: coat === 'stroke' ? line : undefined,
      eoFill: inherited['fill-rule'] === 'evenodd',
      opacity: clamp(opacity * number(`${coat}-opacity`, 1), 0, 1),
      color: parseAnyColor(color),
    };
  });
}

function readElement(element: XmlElement, outer: Context, check: Check): IconPart[] {
  const { name, children } = element;
  const own = propertiesOf(element);
  if (UNDRAWN.includes(name) || name.includes(':') || own.display === 'none') return [];
  const steps = [...(own.transform ?? '').matchAll(/(\w+)\s*\(([^)]*)\)/g)];
  const context = {
    inherited: { ...outer.inherited, ...own },
    opacity: outer.opacity * (numbersIn(own.opacity)[0] ?? 1),
    transform: steps.reduce(
      (after, [, kind, numbers]) =>
        compose(check.lookUp('a transform', kind, TRANSFORMS)(numbersIn(numbers)), after),
      outer.transform,
    ),
  };
  if (name === 'svg' || name === 'g')
    return children.flatMap((each) =>
      each instanceof XmlElement ? readElement(each, context, check) : [],
    );
  const draw = Object.hasOwn(ELEMENTS, name) ? ELEMENTS[name] : undefined;
  if (!draw)
    throw check.error(
      `the markup holds a <${name}>`,
      'Use paths and plain shapes, or show the file with <Image>.',
    );
  return partsOf(
    draw((key, usual = 0) => numbersIn(own[key])[0] ?? usual, own),
    context,
  );
}

/** Rules are not read, and without them an outline would be drawn solid. */
function refuseStyleSheets({ name, text, children }: XmlElement, check: Check): void {
  if (name === 'style' && text.trim())
    throw check.error(
      `the markup holds a <style> of ${show(text.trim())}`,
      'Write its rules as attributes, such as fill="none", or show the file with <Image>.',
    );
  for (const each of children) if (each instanceof XmlElement) refuseStyleSheets(each, check);
}

function parse(markup: string, check: Check): XmlElement {
  const refusal = (cause?: unknown) =>
    check.error(`the markup is ${show(markup)}`, 'Pass the text of an SVG file, not its URL.', {
      cause,
    });
  let root: XmlElement | null;
  try {
    root = parseXml(markup.trim()).root;
  } catch (cause) {
    throw refusal(cause);
  }
  if (root?.name !== 'svg') throw refusal();
  return root;
}

/** Nothing of the markup reaches the page: it only gives numbers and colours. */
export function readSvg(markup: string, check: Check): IconPart[] {
  const root = parse(markup, check);
  refuseStyleSheets(root, check);
  const { viewBox, width: ownWidth = '', height: ownHeight = '' } = root.attributes;
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(
    viewBox ?? `0 0 ${ownWidth} ${ownHeight}`,
  );
  if (!(width > 0 && height > 0)) throw check.error('the <svg> has no size', 'Give it a viewBox.');
  const side = Math.max(width, height);
  const transform = compose(
    translation((side - width) / 2 - x, (side - height) / 2 - y),
    scaling(1 / side, 1 / side),
  );
  return readElement(root, { inherited: {}, transform, opacity: 1 }, check);
}
