import type { Environment } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import type { SectionGaps } from '../scrolling/lazy/runs.js';
import { sectionSpacingKey, type ListStyle } from './keys.js';
import { SECTION_SPACING } from './metrics.js';

/** The room between two sections, by name or in points. */
export type ListSectionSpacing = 'default' | 'compact' | number;

const BEFORE_PLAIN_HEADER = 22;

/** Each of two neighbours keeps half of its own spacing. */
function halfIn(environment: Environment): number | undefined {
  const spacing = environment.get(sectionSpacingKey);
  return spacing === null ? undefined : spacing / 2;
}

/** `isFlush` leaves no room above a first card. */
export const sectionGapsOf = (style: ListStyle, isFlush: boolean): SectionGaps =>
  style === 'grouped'
    ? {
        atStart: isFlush ? 0 : SECTION_SPACING,
        aroundRows: (environment) => halfIn(environment) ?? SECTION_SPACING / 2,
        beforeHeader: () => 0,
      }
    : {
        atStart: 0,
        aroundRows: (environment) => halfIn(environment) ?? 0,
        beforeHeader: (environment) => halfIn(environment) ?? BEFORE_PLAIN_HEADER,
      };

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
