import { show, type Check } from '../../renderer/values/index.js';
import type { HostSettings, PrerenderOptions } from './settings.js';

const isLength = (value: unknown) => typeof value === 'number' && value > 0 && value < Infinity;

export function toPrerenderOptions(
  given: HostSettings['prerender'],
  check: Check,
): Required<PrerenderOptions> | undefined {
  if (!given) return undefined;
  const options = given === true ? {} : check.options(given, ['widths', 'height', 'locale']);
  const { widths = [390, 768, 1280], height = 800, locale = '' } = options;
  const refuse = (name: string, value: unknown, remedy: string) =>
    check.error(`prerender.${name} is ${show(value)}`, remedy);
  if (!Array.isArray(widths) || widths.length === 0 || !widths.every(isLength))
    throw refuse('widths', widths, 'Pass a list of numbers above 0, such as [390, 1024].');
  if (!isLength(height)) throw refuse('height', height, 'Pass a number above 0.');
  if (typeof locale !== 'string')
    throw refuse('locale', locale, `Pass a language tag, such as 'en-GB'.`);
  return { widths: [...new Set<number>(widths)].sort((a, b) => a - b), height, locale };
}
