import { useState } from 'react';
import { at, clamp, sum, type Check } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { useStrings } from '../core/strings.js';
import { onGeometryChange } from '../geometry/on-geometry-change.js';
import { ColumnDivider } from '../controls/column-divider.js';
import {
  toWidthRange,
  within,
  type ColumnWidth,
  type WidthRange,
} from '../controls/column-width.js';
import { dividerKey } from './split-layer.js';

export interface ColumnWidths {
  sidebar?: ColumnWidth;
  content?: ColumnWidth;
}

/** With less room for the detail, three columns start without their sidebar, and none grows further. */
export const LEAST_DETAIL = 360;

const USUAL = {
  sidebar: { min: 200, ideal: 280, max: 400 },
  content: { min: 260, ideal: 340, max: 520 },
};

/** Those of the first `count` columns. */
export function rangesOf(widths: ColumnWidths, count: number, check: Check): WidthRange[] {
  const given = check.options(widths, ['sidebar', 'content']);
  return (['sidebar', 'content'] as const)
    .map((name) => toWidthRange(name, given[name], USUAL[name], check))
    .slice(0, count);
}

const after = defineModifier('column', (chain, index: number) => chain.carry(dividerKey, index));

/**
 * The widths that the user has given the columns before the detail, and the handles for that. Each takes
 * what room the detail can spare, the first one first.
 */
export function useColumnWidths(
  ranges: readonly WidthRange[],
  hiddenCount: number,
  isFolded: boolean,
) {
  const { resizeSidebar, resizeColumn } = useStrings();
  const [chosen, setChosen] = useState<Partial<Record<number, number>>>({});
  // Beyond this, more room changes nothing and need not be rendered.
  const plenty = sum(ranges.map(({ max }) => max)) + LEAST_DETAIL;
  const [total, setTotal] = useState(Infinity);
  const measuring = onGeometryChange(
    ({ size }) => (isFolded || size.width >= plenty ? Infinity : Math.floor(size.width)),
    setTotal,
  );

  const widths = ranges.map(({ min, ideal }, index) => clamp(chosen[index] ?? ideal, min, ideal));
  const rangeOf = (index: number) => {
    const others = widths.filter((_, other) => other !== index && other >= hiddenCount);
    return within(at(ranges, index), total - LEAST_DETAIL - sum(others));
  };
  ranges.forEach(({ min, ideal }, index) => {
    widths[index] = clamp(chosen[index] ?? ideal, min, rangeOf(index).max);
  });
  const dividers = ranges.map(
    ({ min, max }, index) =>
      index >= hiddenCount &&
      min < max && (
        <ColumnDivider
          key={index}
          label={index === 0 ? resizeSidebar : resizeColumn}
          edge="trailing"
          width={at(widths, index)}
          range={rangeOf(index)}
          onChange={(width) => setChosen((all) => ({ ...all, [index]: width }))}
          modifiers={[after(index)]}
        />
      ),
  );
  return { widths, dividers: isFolded ? [] : dividers, measuring };
}
