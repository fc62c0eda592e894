import { hasBrowserShaper } from '../shaping/shaper.js';

const GENERIC =
  /^(system-ui|(ui-)?(serif|sans-serif|monospace)|ui-rounded|cursive|fantasy|math|-apple-system|BlinkMacSystemFont)$/;

export const isGenericFamily = (name: string): boolean => GENERIC.test(name);

/** No font is named with the signs of markup or of CSS, so such a name is kept from the page altogether. */
export const isPlausibleFamily = (name: string): boolean => !/[<>{};:/\\"=]/.test(name);

/** Anything but a letter or a digit is escaped, so a name stays a name. */
export const familyToCss = (name: string): string =>
  isGenericFamily(name)
    ? name
    : `"${name.replace(/[^\w -]/gu, (each) => `\\${each.codePointAt(0)?.toString(16) ?? ''} `)}"`;

const variable = (name: string) =>
  hasBrowserShaper() ? getComputedStyle(document.body).getPropertyValue(name) : '';

/** The names in a value of CSS's `font-family`, such as next/font gives. */
export function namesIn(list: string): string[] {
  const resolved = list.replace(
    /var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)/g,
    (_, name: string, otherwise = '') => variable(name) || String(otherwise),
  );
  const names = resolved.matchAll(/\s*(?:"([^"]*)"|'([^']*)'|([^,]+))/g);
  return Array.from(
    names,
    ([, double, single, bare]) => double ?? single ?? bare?.trim() ?? '',
  ).filter(Boolean);
}
