import { Path as BasicPath, pathFromSvg } from '../../renderer/values/index.js';

/** An outline made of lines and curves. */
export type Path = BasicPath;

// The reader of SVG is added here, so that only a page that imports `Path` downloads it.

/**
 * An outline made of lines and curves. The methods that add to it return it, so that they chain.
 * @example
 * new Path().move({ x: 0, y: 0 }).addLine({ x: 40, y: 0 }).addLine({ x: 20, y: 30 }).closeSubpath()
 */
export const Path: typeof BasicPath & {
  /**
   * Reads SVG path data, the value of a `d` attribute. Throws if it is corrupt.
   * @example Path.fromSVG('M0 20 A20 20 0 0 1 40 20 Z')
   */
  fromSVG(data: string): Path;
} = /* @__PURE__ */ Object.assign(BasicPath, { fromSVG: pathFromSvg });
