import type { Check } from './check.js';
import type { EdgeInsets } from './geometry.js';

/** An amount for every edge, or amounts by edge. An edge beats its axis, which beats `all`. */
export type Insets =
  | number
  | {
      all?: number;
      horizontal?: number;
      vertical?: number;
      top?: number;
      leading?: number;
      bottom?: number;
      trailing?: number;
    };

const NAMES = ['all', 'horizontal', 'vertical', 'top', 'leading', 'bottom', 'trailing'] as const;

export function toEdgeInsets(insets: Insets, check: Check): EdgeInsets {
  if (typeof insets !== 'object') {
    const all = check.number('the amount', insets) ?? 0;
    return { top: all, leading: all, bottom: all, trailing: all };
  }
  check.options(insets, NAMES);
  const read = (name: (typeof NAMES)[number]) => check.number(name, insets[name]);
  const horizontal = read('horizontal') ?? read('all') ?? 0;
  const vertical = read('vertical') ?? read('all') ?? 0;
  return {
    top: read('top') ?? vertical,
    leading: read('leading') ?? horizontal,
    bottom: read('bottom') ?? vertical,
    trailing: read('trailing') ?? horizontal,
  };
}
