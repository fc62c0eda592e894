import {
  colorOf,
  Environment,
  equal,
  forcedColor,
  forcedColorsKey,
  foregroundStyleKey,
  isColor,
  resolveForeground,
  resolveStyle,
  type Paint,
  type Rgba,
} from '../values/index.js';

// Where the user forces a palette, a browser sets all text in it, on a plate that hides what is behind.

function isOnTint(environment: Environment): boolean {
  return environment.get(foregroundStyleKey) === 'onTint';
}

/** What letters are painted with. */
export function textPaintIn(environment: Environment): Paint {
  const own = resolveForeground(environment);
  if (
    !environment.get(forcedColorsKey) ||
    isOnTint(environment) ||
    (isColor(own) && own.alpha === 0)
  )
    return own;
  const isTinted = equal(own, resolveStyle('tint', environment));
  return forcedColor(isTinted ? 'LinkText' : 'CanvasText', environment) ?? own;
}

/** The colour of the plate behind a text, if it needs one. */
export function backplateIn(environment: Environment): Rgba | undefined {
  if (!environment.get(forcedColorsKey) || colorOf(resolveForeground(environment)).alpha === 0)
    return undefined;
  return forcedColor(isOnTint(environment) ? 'Highlight' : 'Canvas', environment);
}
