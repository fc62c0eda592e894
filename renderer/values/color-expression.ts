import type { Rgba } from './color.js';
import { colorSpaces, parseCssColor } from './parse-color.js';
import { SYSTEM_COLORS, type ColorScheme } from './system-colors.js';

/** No colour that a person writes is longer, and it bounds how deep one can nest. */
const LONGEST = 2000;
const CALL = /^([a-z-]+)\((.*)\)$/s;
const PERCENTAGE = /^([\d.]+)%\s*(.+)$|^(.+?)\s*([\d.]+)%$/s;
const COLOR_FUNCTION = /^(var|color-mix|light-dark|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\(.*\)$/s;
const PAGE_KEYWORD =
  /^(accentcolor(text)?|activetext|button(border|face|text)|canvas(text)?|field(text)?|graytext|highlight(text)?|linktext|mark(text)?|selecteditem(text)?|visitedtext)$/;

/** Parts a list at the commas outside any brackets. Gives nothing if the brackets do not match. */
function argumentsOf(list: string): string[] | undefined {
  const parts = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of list.matchAll(/[(),]/g)) {
    if (mark !== ',') depth += mark === '(' ? 1 : -1;
    if (depth < 0) return undefined;
    if (mark !== ',' || depth > 0) continue;
    parts.push(list.slice(start, index).trim());
    start = index + 1;
  }
  return depth === 0 ? [...parts, list.slice(start).trim()] : undefined;
}

/** Puts each variable's fallback in its place. One that has none stays. */
function withFallbacks(text: string): string {
  const opening = /var\(\s*--[^\s,()]+\s*,/.exec(text);
  if (!opening) return text;
  const rest = text.slice(opening.index + opening[0].length);
  const end = [...rest.matchAll(/\)/g)].find(({ index }) => argumentsOf(rest.slice(0, index)));
  if (!end) return text;
  return withFallbacks(
    text.slice(0, opening.index) + rest.slice(0, end.index) + rest.slice(end.index + 1),
  );
}

function evaluate(text: string, scheme: ColorScheme): Rgba | undefined {
  if (text === 'currentcolor') return SYSTEM_COLORS.primary[scheme];
  const [, name, list = ''] = CALL.exec(text) ?? [];
  const parts = argumentsOf(list) ?? [];
  if (name === 'color-mix') return evaluateMix(parts, scheme);
  if (name !== 'light-dark') return parseCssColor(text);
  const [light, dark] = parts.map((part) => evaluate(part, scheme));
  return parts.length === 2 && light && dark ? { light, dark }[scheme] : undefined;
}

function evaluateMix(parts: readonly string[], scheme: ColorScheme): Rgba | undefined {
  const [method = '', ...colors] = parts.length === 2 ? ['in oklab', ...parts] : parts;
  const [, space = '', hue = 'shorter'] = /^in\s+(\S+)(?:\s+(\w+)\s+hue)?$/.exec(method) ?? [];
  const [first, second, third] = colors.map((part) => {
    const [, before, following, leading, after] = PERCENTAGE.exec(part) ?? [];
    const amount = before ?? after;
    const color = evaluate(following ?? leading ?? part, scheme);
    return { color, amount: amount === undefined ? undefined : Number(amount) / 100 };
  });
  if (!first?.color || !second?.color || third) return undefined;
  const share = second.amount ?? 1 - (first.amount ?? 0.5);
  const total = share + (first.amount ?? 1 - share);
  if (!(total > 0 && share >= 0 && share <= total)) return undefined;
  const mixed = colorSpaces
    .get()
    ?.mixColors([first.color, second.color], share / total, { space, hue });
  return mixed && { ...mixed, alpha: mixed.alpha * Math.min(total, 1) };
}

/** Works out a colour where there is no page to ask: a variable is its fallback. */
export function evaluateWithoutPage(text: string, scheme: ColorScheme): Rgba | undefined {
  return text.length > LONGEST
    ? undefined
    : evaluate(withFallbacks(text.toLowerCase()).trim(), scheme);
}

/** Whether a string is a colour that depends on the page or the colour scheme. */
export function isColorExpression(given: string): boolean {
  const text = given.trim().toLowerCase();
  if (PAGE_KEYWORD.test(text)) return true;
  // A page works out by itself whatever is a function, and need not download anything to check it.
  const canEvaluate = colorSpaces.loaded !== undefined || !COLOR_FUNCTION.test(text);
  if (canEvaluate && evaluateWithoutPage(given, 'light')) return true;
  const list =
    text.length <= LONGEST && COLOR_FUNCTION.test(text) && argumentsOf(CALL.exec(text)?.[2] ?? '');
  if (!list || /[;{}]/.test(text)) return false;
  const { CSS: browser } = globalThis as { CSS?: Partial<typeof CSS> };
  const needsPage = /var\(\s*--|\(\s*from\s|calc\(/.test(text);
  return browser?.supports?.('color', given) ?? (needsPage || !canEvaluate);
}
