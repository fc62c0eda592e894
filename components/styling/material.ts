import {
  Check,
  colorOf,
  colorSchemeKey,
  contrastKey,
  Environment,
  reduceTransparencyKey,
  resolveStyle,
  StyleDefinition,
  type Rgba,
  type ShapeStyle,
} from '../../renderer/values/index.js';

/** The opacity of each material's tint, in light and in dark, and the radius of its blur. */
const MATERIALS = {
  ultraThin: { light: 0.44, dark: 0.5, radius: 16 },
  thin: { light: 0.6, dark: 0.64, radius: 20 },
  regular: { light: 0.74, dark: 0.76, radius: 24 },
  thick: { light: 0.86, dark: 0.86, radius: 28 },
  ultraThick: { light: 0.94, dark: 0.94, radius: 30 },
  bar: { light: 0.8, dark: 0.8, radius: 16 },
};

/** How much of what is behind a material shows through it. */
export type Material = keyof typeof MATERIALS;

/** A translucent tint over a blur of what is behind. For those who ask for more contrast or less transparency, it is opaque. */
export class FrostedStyle extends StyleDefinition {
  constructor(
    private readonly frost: { light: number; dark: number; radius: number },
    private readonly tint?: ShapeStyle,
  ) {
    super();
  }

  resolve(environment: Environment): Rgba {
    const scheme = environment.get(colorSchemeKey);
    const tint = colorOf(resolveStyle(this.tint ?? 'materialBackground', environment));
    const isOpaque =
      environment.get(contrastKey) === 'increased' || environment.get(reduceTransparencyKey);
    if (isOpaque) return tint;
    return { ...tint, alpha: tint.alpha * this.frost[scheme], backdropBlur: this.frost.radius };
  }
}

/**
 * A style for backgrounds and shapes, which blurs what is behind them.
 * @example background(material('thin'), { in: <Capsule /> })
 */
export const material = (kind: Material = 'regular'): ShapeStyle =>
  new FrostedStyle(new Check('material()').lookUp('the kind', kind, MATERIALS));
