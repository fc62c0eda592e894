import { PaddingLayer, type LayerClass } from '../../renderer/layout/index.js';
import { fontKey } from '../../renderer/text/index.js';
import { Environment, EnvironmentKey, type EdgeInsets } from '../../renderer/values/index.js';
import { CONTROL_SIZES, controlSizeKey, type ControlSize } from '../core/control-keys.js';
import { defineModifier } from '../core/modifier.js';
import { Capsule, Circle, RoundedRectangle } from '../shapes/shapes.js';
import { RoundPaddingLayer } from './round-padding.js';

/** The outline of a bordered or a glass button. */
export type ButtonBorderShape = 'capsule' | 'roundedRectangle' | 'circle';

const SHAPES = ['capsule', 'roundedRectangle', 'circle'] as const;

interface Border {
  readonly name: ButtonBorderShape;
  readonly radius?: number | undefined;
  /** What keeps the room around the label. A page with no round button does not download its own. */
  readonly Padding?: LayerClass<EdgeInsets> | undefined;
}

const borderShapeKey = new EnvironmentKey<Border>({ name: 'capsule' });

/** An iPhone has three sizes, which the smallest and the largest name share with their neighbours. */
const SIZES = {
  mini: { vertical: 5, horizontal: 10, radius: 7, textStyle: 'subheadline' },
  small: { vertical: 5, horizontal: 10, radius: 7, textStyle: 'subheadline' },
  regular: { vertical: 7, horizontal: 12, radius: 8, textStyle: undefined },
  large: { vertical: 15, horizontal: 20, radius: 12, textStyle: undefined },
  extraLarge: { vertical: 15, horizontal: 20, radius: 12, textStyle: undefined },
} as const;

/** The shape behind a button, the room around its label, and its text style unless one was chosen. */
export function bezelIn(environment: Environment) {
  const { vertical, horizontal, radius: usual, textStyle } = SIZES[environment.get(controlSizeKey)];
  const { name, radius = usual, Padding = PaddingLayer } = environment.get(borderShapeKey);
  const side = name === 'circle' ? vertical : horizontal;
  return {
    shape:
      name === 'capsule' ? (
        <Capsule />
      ) : name === 'circle' ? (
        <Circle />
      ) : (
        <RoundedRectangle cornerRadius={radius} />
      ),
    Padding,
    insets: { top: vertical, bottom: vertical, leading: side, trailing: side },
    textStyle: environment.get(fontKey) === fontKey.defaultValue ? textStyle : undefined,
  };
}

/**
 * Sets the outline of the bordered and glass buttons inside. It is `'capsule'` by default.
 * @example buttonBorderShape('roundedRectangle', { radius: 6 })
 */
export const buttonBorderShape = defineModifier(
  'buttonBorderShape',
  (chain, shape: ButtonBorderShape, options: { radius?: number } = {}) => {
    const { check } = chain;
    const name = check.oneOf('the shape', shape, SHAPES);
    const radius = check.length('radius', check.options(options, ['radius']).radius);
    if (radius !== undefined && name !== 'roundedRectangle')
      throw check.error(`a ${name} has no radius`, `Leave it out, or use 'roundedRectangle'.`);
    const Padding = name === 'circle' ? RoundPaddingLayer : undefined;
    chain.inherit(borderShapeKey, { name, radius, Padding });
  },
);

/**
 * Sets the size of the buttons, menus and spinners inside. As on iOS, other controls have one size.
 * @example <Button modifiers={[buttonStyle('bordered'), controlSize('large')]}>Continue</Button>
 */
export const controlSize = defineModifier('controlSize', (chain, size: ControlSize) =>
  chain.inherit(controlSizeKey, chain.check.oneOf('the size', size, CONTROL_SIZES)),
);
