import { type Child } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import { type Environment, type Size, isSentValue } from '../../renderer/values/index.js';
import { isIconData, type IconData } from './icon-path.js';

/** An icon that `svgIcon` or `iconSet` has made. It brings the code that draws it. */
export abstract class MadeIcon {
  /** @internal */
  abstract draw(layer: Layer, size: Size): Child[];

  /**
   * What is drawn in an environment. A content transition starts when that changes.
   * @internal
   */
  abstract formIn(environment: Environment): unknown;
}

/** An icon from the `lucide` package, or one from `svgIcon` or `iconSet`. */
export type IconSource = IconData | MadeIcon;

export const isIcon = (value: unknown): value is IconSource =>
  value instanceof MadeIcon || isIconData(value) || isSentValue(value);
