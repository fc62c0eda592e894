import { defineModifier } from '../core/modifier.js';
import { transformPreference } from '../preferences/preference.js';
import { compactFormKey } from './adapting.js';
import { Cover } from './full-screen-cover.js';
import { Popover } from './popover.js';
import { Sheet } from './sheet.js';

/** What a presentation becomes where the width is compact. With `'none'` it stays what it is. */
export type PresentationAdaptation = 'none' | 'sheet' | 'popover' | 'fullScreenCover';

const FORMS = { none: 'none', sheet: Sheet, popover: Popover, fullScreenCover: Cover } as const;

/**
 * Sets what the popover, sheet or cover that the view is in becomes at a compact width. By default a
 * popover becomes a sheet, and the others stay what they are.
 * @example popover(<Tip modifiers={[presentationCompactAdaptation('none')]} />, options)
 */
export const presentationCompactAdaptation = defineModifier(
  'presentationCompactAdaptation',
  (chain, adaptation: PresentationAdaptation) => {
    const form = chain.check.lookUp('the adaptation', adaptation, FORMS);
    chain.apply(transformPreference(compactFormKey, (inner) => inner ?? form));
  },
);
