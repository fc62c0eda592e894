import { child, paintedShape, wrap, type Child } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import {
  Check,
  resolveForeground,
  resolveStyle,
  scaling,
  type Size,
} from '../../renderer/values/index.js';
import { toText } from '../core/flag.js';
import { MadeIcon, type IconSource } from '../images/icon-source.js';
import { secondStyleKey } from '../styling/foreground-style.js';
import { readSvg, type IconPart } from './read-svg.js';
import { renderingModeIn } from './symbol-settings.js';

const partKeys = new WeakMap<Layer, object[]>();

class SvgIcon extends MadeIcon {
  readonly #parts: readonly IconPart[];

  constructor(parts: readonly IconPart[]) {
    super();
    this.#parts = parts;
  }

  formIn(): unknown {
    return this;
  }

  draw(layer: Layer, size: Size): Child[] {
    const { environment } = layer;
    const mode = renderingModeIn(environment);
    const first = layer.fade('paint', resolveForeground(environment));
    const secondStyle = mode === 'palette' ? environment.get(secondStyleKey) : null;
    const second = secondStyle && layer.fade('second', resolveStyle(secondStyle, environment));
    const keys = partKeys.get(layer) ?? [];
    partKeys.set(layer, keys);

    return this.#parts.map(({ path, stroke, eoFill, opacity, color }, index) => {
      const isSecond = second !== null && opacity < 1;
      const paint = isSecond ? second : mode === 'multicolor' && color ? color : first;
      const part = paintedShape(
        layer,
        size,
        path.applying(scaling(size.width, size.width)),
        paint,
        {
          key: (keys[index] ??= {}),
          eoFill,
          stroke: stroke && { ...stroke, lineWidth: stroke.lineWidth * size.width },
        },
      );
      return child(isSecond || opacity === 1 ? part : wrap(size, part, { opacity }));
    });
  }
}

/**
 * Makes an icon of SVG markup. Only its shapes are read, and they take the foreground style. Those that
 * are translucent are its second tone. Call it once, outside your components.
 * @example const heart = svgIcon('<svg viewBox="0 0 24 24"><path d="M12 21 3 10a5 5 0 0 1 9-4 5 5 0 0 1 9 4z"/></svg>');
 */
export function svgIcon(markup: string): IconSource {
  const check = new Check('svgIcon()');
  return new SvgIcon(readSvg(toText('the markup', markup, check), check));
}
