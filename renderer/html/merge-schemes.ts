import { keyOfElement } from '../paint/index.js';
import type { ColorScheme } from '../values/index.js';
import type { ColorVariables } from './color-variables.js';
import { asElement, StaticElement } from './static-document.js';

type Node = StaticElement | string;
type Values = ReadonlyMap<string, string>;

const COLOR = /rgba\([^)]*\)/g;

const isColorAttribute = (name: string) => name === 'fill' || name === 'stroke';

/** A mask's address is the only value in a style that may hold a user's text. */
const mayHoldColor = (style: string) => style !== 'mask';

function isAlike(light: Values, dark: Values, isColored: (name: string) => boolean): boolean {
  for (const [name, value] of light) {
    const other = dark.get(name);
    if (
      value !== other &&
      !(isColored(name) && value.replace(COLOR, '') === other?.replace(COLOR, ''))
    )
      return false;
  }
  return light.size === dark.size;
}

/** The parts of these follow each other, so none of them can be there twice. */
const isOnePiece = ({ localName, attributes }: StaticElement) =>
  localName === 'span' ||
  localName === 'textarea' ||
  attributes.get('class')?.includes('quoin-text');

function differInColorOnly(light: Node, dark: Node | undefined, isPart = false): boolean {
  if (typeof light === 'string' || !(dark instanceof StaticElement)) return light === dark;
  const isSame =
    light.localName === dark.localName &&
    light.svg === dark.svg &&
    isAlike(light.style.declarations, dark.style.declarations, mayHoldColor) &&
    isAlike(light.attributes, dark.attributes, isColorAttribute);
  if (!isSame || !(isPart || isOnePiece(light))) return isSame;
  return (
    light.children.length === dark.children.length &&
    light.children.every((each, index) => differInColorOnly(each, dark.children[index], true))
  );
}

/** For each child in the light, the one in the dark that stands for the same view. */
function partnersOf(light: readonly Node[], dark: readonly Node[]): readonly (Node | undefined)[] {
  if (light.length === dark.length) return dark;
  const keyOf = (each: Node) => typeof each !== 'string' && keyOfElement(asElement(each));
  const byKey = new Map(dark.map((each) => [keyOf(each), each]));
  return light.map((each) => byKey.get(keyOf(each)));
}

/** Joins the elements of a frame in the light and in the dark into one tree that follows the page's `color-scheme`. */
export class SchemeMerger {
  constructor(private readonly colors: ColorVariables) {}

  /** Changes `light`. To pass one element as both only puts the page's own colours in. */
  merge(light: StaticElement, dark: StaticElement): void {
    const { declarations } = light.style;
    for (const [name, value] of declarations) {
      if (mayHoldColor(name) && value.includes('rgba('))
        declarations.set(name, this.mergeValue(value, dark.style.declarations.get(name)));
    }
    // An attribute cannot hold a variable.
    for (const [name, value] of light.attributes) {
      if (!isColorAttribute(name)) continue;
      declarations.set(name, this.mergeValue(value, dark.attributes.get(name)));
      light.attributes.delete(name);
    }
    light.children = this.mergeChildren(light.children, dark.children);
  }

  private mergeValue(light: string, dark = light): string {
    const others = dark.match(COLOR) ?? [];
    let index = 0;
    return light.replace(COLOR, (color) => this.colors.valueFor(color, others[index++] ?? color));
  }

  private mergeChildren(light: readonly Node[], dark: readonly Node[]): Node[] {
    const partners = partnersOf(light, dark);
    const paired = new Set(partners === dark ? [] : partners);
    const merged: Node[] = [];
    let next = partners === dark ? dark.length : 0;
    // What only the dark has keeps its place in the order of painting.
    const addDarkUpTo = (end: number) => {
      for (const each of dark.slice(next, (next = Math.max(next, end))))
        if (!paired.has(each)) merged.push(this.onlyIn('dark', each));
    };
    light.forEach((each, index) => {
      const partner = partners[index];
      if (partner) addDarkUpTo(dark.indexOf(partner, next));
      if (each === partner || differInColorOnly(each, partner)) {
        if (typeof each !== 'string') this.merge(each, partner as StaticElement);
        merged.push(each);
      } else
        merged.push(this.onlyIn('light', each), ...(partner ? [this.onlyIn('dark', partner)] : []));
    });
    addDarkUpTo(dark.length);
    return merged;
  }

  /** CSS can choose only colours by the scheme, so a mask of one colour hides it in the other. */
  private onlyIn(scheme: ColorScheme, element: Node): Node {
    if (typeof element === 'string') return element;
    this.merge(element, element);
    element.setAttribute(`data-quoin-${scheme}`, '');
    if (scheme === 'dark') element.setAttribute('inert', '');
    const { declarations } = element.style;
    const own = declarations.get('mask');
    if (own) declarations.set('mask', `var(--quoin-scheme) intersect, ${own}`);
    return element;
  }
}
