import type { ComponentType } from 'react';
import { defineModifier } from '../core/modifier.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { opacity } from '../effects/visibility.js';
import { Group } from '../groups/group.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { lineLimit } from '../text/paragraph-style.js';
import { labelStyleKey, type LabelStyleProps } from './label.js';

/** A built-in look, or a component that lays out the title and the icon. */
export type LabelStyle = 'titleAndIcon' | 'titleOnly' | 'iconOnly' | ComponentType<LabelStyleProps>;

/** The title is still there to be read out, and to name a button. */
const IconOnly = ({ title, icon }: LabelStyleProps) => (
  <HStack modifiers={[background(<Group modifiers={[lineLimit(1), opacity(0)]}>{title}</Group>)]}>
    {icon}
  </HStack>
);

const TitleOnly = ({ title }: LabelStyleProps) => title;

const LOOKS = { titleAndIcon: 'titleAndIcon', titleOnly: TitleOnly, iconOnly: IconOnly } as const;

/**
 * Sets which parts the Labels inside show, and how. By default they show both. With `'titleAndIcon'`
 * they do so in a List as they do anywhere else: close together, and in one colour.
 * @example <Button modifiers={[labelStyle('iconOnly')]}><Label icon={Trash}>Delete</Label></Button>
 */
export const labelStyle = defineModifier('labelStyle', (chain, style: LabelStyle) => {
  checkStyleChoice(style, Object.keys(LOOKS), chain.check);
  chain.inherit(labelStyleKey, typeof style === 'string' ? LOOKS[style] : style);
});
