import { checkStyle, EnvironmentKey, type ShapeStyle } from '../../renderer/values/index.js';
import { modifier, type Modifier } from '../core/modifier.js';

export const backgroundStyleKey = new EnvironmentKey<ShapeStyle | null>(null, { affects: 'look' });

/**
 * Sets the fill of the GroupBoxes inside, and what `background('background')` stands for there.
 * @example <GroupBox modifiers={[backgroundStyle(material('thin'))]}>…</GroupBox>
 */
export const backgroundStyle = (style: ShapeStyle): Modifier =>
  modifier('backgroundStyle', (chain) =>
    chain.inherit(backgroundStyleKey, checkStyle(style, chain.check)),
  );
