import { evaluateWithoutPage, rgba, type Palette, type Rgba } from '../values/index.js';

/** With nothing that could end a declaration, or start a comment or a string, it is safe in a style sheet. */
const PLAIN_EXPRESSION = /^[\w #%.,()/+-]+$/;

/** What a drawing shows for a variable that has no fallback. */
const UNKNOWN = rgba(128, 128, 128);

/** Too little to see, and enough to tell one expression's colour from any other once it is printed. */
const MARK = 2 ** -18;

/** Names each pair of a light and a dark colour, and hands the colours that only the page knows on to CSS. */
export class ColorVariables {
  private readonly pairs = new Map<string, { name: string; light: string; dark: string }>();
  private readonly marked = new Map<string, Rgba>();
  /** By how a marked colour is printed, up to its alpha. */
  private readonly expressions = new Map<string, { expression: string; alpha: number }>();

  readonly palette: Palette = {
    colorOf: (expression, scheme) => {
      const color = evaluateWithoutPage(expression, scheme);
      const needsPage = !color || /var\(/i.test(expression);
      if (!needsPage || !PLAIN_EXPRESSION.test(expression)) return color;
      const key = `${scheme} ${expression}`;
      const known = this.marked.get(key);
      if (known) return known;
      const { red, green, blue, alpha } = color ?? UNKNOWN;
      const own = rgba(red + MARK * (this.marked.size + 1), green, blue, alpha || 1);
      this.marked.set(key, own);
      this.expressions.set(`rgba(${own.red}, ${green}, ${blue}`, { expression, alpha: own.alpha });
      return own;
    },
  };

  /** Takes two colours as `toCss` prints them. */
  valueFor(givenLight: string, givenDark: string): string {
    const [light, dark] = [this.withExpression(givenLight), this.withExpression(givenDark)];
    if (light === dark) return light;
    const key = light + dark;
    const pair = this.pairs.get(key) ?? { name: `--q${this.pairs.size}`, light, dark };
    this.pairs.set(key, pair);
    return `var(${pair.name})`;
  }

  /** A browser without `light-dark()` stays light. */
  rulesFor(selector: string): string {
    const pairs = [...this.pairs.values()];
    if (pairs.length === 0) return '';
    const plain = pairs.map(({ name, light }) => `${name}:${light}`);
    const both = pairs.map(({ name, light, dark }) => `${name}:light-dark(${light},${dark})`);
    return `${selector}{${plain.join(';')}}@supports (color:light-dark(red,red)){${selector}{${both.join(';')}}}`;
  }

  private withExpression(color: string): string {
    const end = color.lastIndexOf(',');
    const source = this.expressions.get(color.slice(0, end));
    if (!source) return color.replaceAll(' ', '');
    const share = Math.round((parseFloat(color.slice(end + 1)) / source.alpha) * 1000) / 10;
    return share >= 100
      ? source.expression
      : `color-mix(in srgb,${source.expression} ${share}%,transparent)`;
  }
}
