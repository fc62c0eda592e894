import type { Environment } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import type { SectionGaps } from '../scrolling/lazy/runs.js';
import { sectionSpacingKey, type ListStyle } from './keys.js';
import { SECTION_SPACING } from './metrics.js';

/** The room between two sections, by name or in points. */
export type ListSectionSpacing = 'default' | 'compact' | number;

/** The room that each style leaves where no spacing is set. */
const USUAL = {
  grouped: { atStart: SECTION_SPACING, aroundRows: SECTION_SPACING / 2, beforeHeader: 0 },
  plain: { atStart: 0, aroundRows: 0, beforeHeader: 22 },
  sidebar: { atStart: 0, aroundRows: 8, beforeHeader: 0 },
};

/** Each of two neighbours keeps half of its own spacing. */
function halfIn(environment: Environment): number | undefined {
  const spacing = environment.get(sectionSpacingKey);
  return spacing === null ? undefined : spacing / 2;
}

/** `isFlush` leaves no room above the first rows. */
export function sectionGapsOf(style: ListStyle, isFlush: boolean): SectionGaps {
  const { atStart, aroundRows, beforeHeader } = USUAL[style];
  return {
    atStart: isFlush ? 0 : atStart,
    aroundRows: (environment) => halfIn(environment) ?? aroundRows,
    beforeHeader: (environment) => beforeHeader && (halfIn(environment) ?? beforeHeader),
  };
}

/**
 * Sets the room between the sections of a List or a Form. On a Section, it sets that section's half of
 * the room above and below. `'compact'` is 10.
 * @example <Form modifiers={[listSectionSpacing('compact')]}>…</Form>
 */
export const listSectionSpacing = defineModifier(
  'listSectionSpacing',
  (chain, spacing: ListSectionSpacing) => {
    const { check } = chain;
    chain.inherit(
      sectionSpacingKey,
      typeof spacing === 'number'
        ? (check.length('the spacing', spacing) ?? null)
        : check.lookUp('the spacing', spacing, { default: null, compact: 10 }),
    );
  },
);
