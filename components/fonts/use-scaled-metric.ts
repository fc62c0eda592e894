import { dynamicTypeSizeKey, typeScale, type TextStyle } from '../../renderer/text/index.js';
import { useScope } from '../core/scope.js';
import { toTextStyle } from '../text/font.js';

/**
 * Scales a length with Dynamic Type, by as much as the text style `relativeTo` is scaled. That is
 * `'body'` by default.
 * @example const iconSize = useScaledMetric(24, { relativeTo: 'title' });
 */
export function useScaledMetric(value: number, options: { relativeTo?: TextStyle } = {}): number {
  const subject = 'useScaledMetric()';
  const { environment } = useScope(subject);
  const check = environment.checks.forSubject(subject);
  const { relativeTo = 'body' } = check.options(options, ['relativeTo']);
  const scale = typeScale(toTextStyle(relativeTo, check), environment.get(dynamicTypeSizeKey));
  return (check.number('the value', value) ?? 0) * scale;
}
