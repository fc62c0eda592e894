import type { DynamicTypeSize } from '../../renderer/text/index.js';
import type {
  ColorScheme,
  EdgeInsets,
  Insets,
  LayoutDirection,
} from '../../renderer/values/index.js';

/** A length in points, `'fill'` for the parent's, or `'fit'` for the content's. */
export type HostLength = number | 'fill' | 'fit';

/** What a Host's props say about how to lay out and paint. */
export interface HostSettings {
  /**
   * Paints with absolutely positioned elements, or on a canvas.
   * @default 'dom'
   */
  painter?: 'dom' | 'canvas';
  /** @default 'fill' */
  width?: HostLength;
  /** @default 'fit' */
  height?: HostLength;
  /** @default the page's, by its CSS `color-scheme` */
  colorScheme?: ColorScheme;
  /** @default the page's, by its `dir` */
  layoutDirection?: LayoutDirection;
  /** @default 'large' */
  dynamicTypeSize?: DynamicTypeSize;
  /**
   * The room along the edges that content keeps clear of.
   * @default the screen's, from CSS `env()`, if the Host fills the window; else none
   * @example safeAreaInsets={{ top: 59, bottom: 34 }}
   */
  safeAreaInsets?: Insets;
  /**
   * Outlines the view under the pointer, and lists each layer's proposal, answer and guides. Hold
   * Shift for the view's container. The code for this is fetched only when it is turned on.
   * @default false
   */
  inspect?: boolean;
}

export type CheckedSettings = Omit<HostSettings, 'safeAreaInsets'> &
  Required<Pick<HostSettings, 'painter' | 'width' | 'height'>> & { safeAreaInsets?: EdgeInsets };
