import { useState } from 'react';
import { PreferenceKey } from '../../renderer/layout/index.js';
import {
  Check,
  checkStyle,
  type ShapeStyle,
  type SystemColor,
} from '../../renderer/values/index.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { onPreferenceChange, transformPreference } from '../preferences/preference.js';
import { pageColorKey } from './contexts.js';

/** What presented content asks of the sheet, popover or cover that it is in. */
export interface PresentationLook {
  background?: ShapeStyle;
  cornerRadius?: number;
  hidesDragIndicator?: boolean;
}

const lookKey = new PreferenceKey<PresentationLook>('presentation', {}, (first, next) => ({
  ...next,
  ...first,
}));

/** Gives what the content asks for, and the modifier that listens to it. */
export function usePresentationLook(): [PresentationLook, Modifier] {
  const [look, setLook] = useState(lookKey.defaultValue);
  return [look, onPreferenceChange(lookKey, setLook)];
}

/** Pages in a presentation are of its colour. They let a background that it was given show. */
export const onSurface = ({ background }: PresentationLook, usual: SystemColor): Modifier =>
  modifier('presentation', (chain) => chain.inherit(pageColorKey, background ? 'clear' : usual));

/** Asks for a look, as far as the views inside ask for no other. */
export const askingFor = (look: PresentationLook): Modifier =>
  transformPreference(lookKey, (inner) => ({ ...look, ...inner }));

const asking = (name: string, read: (check: Check) => PresentationLook) =>
  modifier(name, (chain) => chain.apply(askingFor(read(chain.check))));

/**
 * Sets the background of the sheet, popover or cover that the view is in.
 * @example sheet(<Player modifiers={[presentationBackground(material('thin'))]} />, options)
 */
export const presentationBackground = (style: ShapeStyle): Modifier =>
  asking('presentationBackground', (check) => ({ background: checkStyle(style, check) }));

/**
 * Sets the corners of the sheet or popover that the view is in.
 * @example presentationCornerRadius(12)
 */
export const presentationCornerRadius = (radius: number): Modifier =>
  asking('presentationCornerRadius', (check) => ({
    cornerRadius: check.length('the radius', radius),
  }));

/**
 * Hides the grabber of the sheet that the view is in. It is `'visible'` by default. The keyboard can
 * still resize a sheet that has several detents.
 * @example presentationDragIndicator('hidden')
 */
export const presentationDragIndicator = (visibility: 'visible' | 'hidden'): Modifier =>
  asking('presentationDragIndicator', (check) => ({
    hidesDragIndicator: check.lookUp('the visibility', visibility, {
      visible: false,
      hidden: true,
    }),
  }));
