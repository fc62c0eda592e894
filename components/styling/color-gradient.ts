import {
  Check,
  checkColor,
  Environment,
  resolveColor,
  rgba,
  StyleDefinition,
  type ColorValue,
  type Gradient,
  type ShapeStyle,
} from '../../renderer/values/index.js';

/** How far the top is on the way to white. */
const LIGHTENING = 0.24;

class ColorGradient extends StyleDefinition {
  constructor(private readonly color: ColorValue) {
    super();
  }

  resolve(environment: Environment): Gradient {
    const color = resolveColor(this.color, environment);
    const lighter = (channel: number) => Math.round(channel + (255 - channel) * LIGHTENING);
    const top = rgba(lighter(color.red), lighter(color.green), lighter(color.blue), color.alpha);
    return {
      kind: 'linear',
      start: { x: 0.5, y: 0 },
      end: { x: 0.5, y: 1 },
      stops: [
        { color: top, location: 0 },
        { color, location: 1 },
      ],
    };
  }
}

/**
 * A colour's own gentle gradient, which is lighter at the top.
 * @example <Circle modifiers={[fill(colorGradient('blue'))]} />
 */
export const colorGradient = (color: ColorValue): ShapeStyle =>
  new ColorGradient(checkColor(color, new Check('colorGradient()')));
