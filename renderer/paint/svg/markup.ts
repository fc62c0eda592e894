import { BLEND_MODES, type BlendMode } from '../../display/index.js';
import { clamp, isTranslation, type Rect, type Rgba, type Transform } from '../../values/index.js';

/** An attribute that is `undefined` is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** What XML cannot hold at all, such as a control character, becomes a space. */
const escape = (text: string) =>
  text.replace(/[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (sign) => ENTITIES[sign] ?? ' ');

const print = (value: string | number) =>
  typeof value === 'number' ? Math.round(value * 1e4) / 1e4 + 0 : escape(value);

/** An element, on a line of its own. This is the only place where markup is made, and it escapes each value. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) text += ` ${key}="${print(value)}"`;
  }
  return content ? `${text}>\n${content}</${name}>\n` : `${text}/>\n`;
}

/** A group, unless it would hold nothing or do nothing. */
export const grouped = (attributes: Attributes, content: string): string =>
  content && Object.values(attributes).some((value) => value !== undefined)
    ? tag('g', attributes, content)
    : content;

export const boxOf = ({ x, y, width, height }: Rect): Attributes => ({ x, y, width, height });

export function matrixOf(transform: Transform): string | undefined {
  const { a, b, c, d, tx, ty } = transform;
  const numbers = (...values: number[]) =>
    values.map((value) => Number(value.toPrecision(7))).join(' ');
  if (!isTranslation(transform)) return `matrix(${numbers(a, b, c, d, tx, ty)})`;
  return tx === 0 && ty === 0 ? undefined : `translate(${numbers(tx, ty)})`;
}

export const hexOf = ({ red, green, blue }: Rgba): string =>
  `#${[red, green, blue].map((channel) => clamp(Math.round(channel), 0, 255).toString(16).padStart(2, '0')).join('')}`;

export const unlessOne = (amount: number): number | undefined =>
  amount === 1 ? undefined : amount;

export const blendingIn = (mode: BlendMode): string | undefined =>
  mode === 'normal' ? undefined : `mix-blend-mode:${BLEND_MODES[mode]}`;
