import { PreferenceKey } from '../../renderer/layout/index.js';
import {
  Check,
  checkStyle,
  type ShapeStyle,
  type SystemColor,
} from '../../renderer/values/index.js';
import { pageColorKey } from '../core/bars.js';
import type { Chain } from '../core/chain.js';
import { toFlag } from '../core/flag.js';
import { defineModifier, type Modifier, type Modifiers } from '../core/modifier.js';
import { transformPreference } from '../preferences/preference.js';
import { usePreference } from '../preferences/use-preference.js';
import { checkDetent, type PresentationDetent } from './detents.js';

/** What presented content asks of the sheet, popover or cover that it is in. */
export interface PresentationLook {
  background?: ShapeStyle;
  cornerRadius?: number;
  hidesDragIndicator?: boolean;
  isDismissDisabled?: boolean;
  /** Up to which detent the views behind a sheet stay in use. */
  modelessUpThrough?: PresentationDetent | null;
}

const lookKey = new PreferenceKey<PresentationLook>('presentation', {}, (first, next) => ({
  ...next,
  ...first,
}));

/** Gives what the content asks for, and the modifier that listens to it. */
export const usePresentationLook = (): [PresentationLook, Modifiers] => usePreference(lookKey);

/** Pages in a presentation are of its colour. They let a background that it was given show. */
export const onSurface = defineModifier(
  'presentation',
  (chain, { background }: PresentationLook, usual: SystemColor) =>
    chain.inherit(pageColorKey, background ? 'clear' : usual),
);

/** Asks for a look, as far as the views inside ask for no other. */
export const askingFor = (look: PresentationLook): Modifier =>
  transformPreference(lookKey, (inner) => ({ ...look, ...inner }));

function asking(chain: Chain, read: (check: Check) => PresentationLook): void {
  chain.apply(askingFor(read(chain.check)));
}

/**
 * Sets the background of the sheet, popover or cover that the view is in.
 * @example sheet(<Player modifiers={[presentationBackground(material('thin'))]} />, options)
 */
export const presentationBackground = defineModifier(
  'presentationBackground',
  (chain, style: ShapeStyle) =>
    asking(chain, (check) => ({ background: checkStyle(style, check) })),
);

/**
 * Sets the corners of the sheet or popover that the view is in.
 * @example presentationCornerRadius(12)
 */
export const presentationCornerRadius = defineModifier(
  'presentationCornerRadius',
  (chain, radius: number) =>
    asking(chain, (check) => ({
      cornerRadius: check.length('the radius', radius),
    })),
);

/**
 * Hides the grabber of the sheet that the view is in. It is `'visible'` by default. The keyboard can
 * still resize a sheet that has several detents.
 * @example presentationDragIndicator('hidden')
 */
export const presentationDragIndicator = defineModifier(
  'presentationDragIndicator',
  (chain, visibility: 'visible' | 'hidden') =>
    asking(chain, (check) => ({
      hidesDragIndicator: check.lookUp('the visibility', visibility, {
        visible: false,
        hidden: true,
      }),
    })),
);

/** What a drag, a tap outside and Escape do. */
export const dismissingByUser = (look: PresentationLook, dismiss: () => void) => (): void => {
  if (!look.isDismissDisabled) dismiss();
};

/**
 * Keeps a drag, a tap outside and Escape from closing the sheet, popover or cover that the view is in.
 * `useDismiss` still closes it, so give it a button.
 * @example interactiveDismissDisabled(hasChanges)
 */
export const interactiveDismissDisabled = defineModifier(
  'interactiveDismissDisabled',
  (chain, isDisabled: boolean = true) =>
    asking(chain, (check) => ({ isDismissDisabled: toFlag('isDisabled', isDisabled, check) })),
);

/** Whether the views behind a sheet can be used: always, never, or while it is no taller than a detent. */
export type PresentationBackgroundInteraction =
  'enabled' | 'disabled' | { upThrough: PresentationDetent };

function detentOf(interaction: PresentationBackgroundInteraction, check: Check) {
  if (typeof interaction === 'object')
    return checkDetent(check.options(interaction, ['upThrough']).upThrough, check);
  return check.lookUp('the interaction', interaction, {
    enabled: 'large',
    disabled: null,
  } as const);
}

/**
 * Leaves the views behind the sheet that the view is in undimmed and in use. It is `'disabled'` by default.
 * @example presentationBackgroundInteraction({ upThrough: 'medium' })
 */
export const presentationBackgroundInteraction = defineModifier(
  'presentationBackgroundInteraction',
  (chain, interaction: PresentationBackgroundInteraction) =>
    asking(chain, (check) => ({ modelessUpThrough: detentOf(interaction, check) })),
);
