import { checkStyle, EnvironmentKey, type ShapeStyle } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

export const backgroundStyleKey = new EnvironmentKey<ShapeStyle | null>(null, { affects: 'look' });

/**
 * Sets the fill of the GroupBoxes inside, and what `background('background')` stands for there.
 * @example <GroupBox modifiers={[backgroundStyle(material('thin'))]}>…</GroupBox>
 */
export const backgroundStyle = defineModifier('backgroundStyle', (chain, style: ShapeStyle) =>
  chain.inherit(backgroundStyleKey, checkStyle(style, chain.check)),
);
