import type { DynamicTypeSize } from '../../renderer/text/index.js';
import type {
  ColorScheme,
  EdgeInsets,
  Insets,
  LayoutDirection,
} from '../../renderer/values/index.js';

/** A length in points, `'fill'` for the parent's, or `'fit'` for the content's. */
export type HostLength = number | 'fill' | 'fit';

/** What a server assumes of the page, which it cannot measure. */
export interface PrerenderOptions {
  /**
   * The widths to lay out for, if the Host's own is `'fill'`. CSS shows the one that fits best.
   * @default [390, 768, 1280]
   */
  widths?: readonly number[];
  /**
   * The height of a Host that fills, and of the window.
   * @default 800
   */
  height?: number;
  /**
   * The page's `lang`.
   * @default none
   */
  locale?: string;
}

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
  /**
   * Has a server lay the views out, and send their first frame as HTML in place of the `fallback`.
   * @default false
   * @example prerender={{ widths: [390, 1024] }}
   */
  prerender?: boolean | PrerenderOptions;
}

export type CheckedSettings = Omit<HostSettings, 'safeAreaInsets' | 'prerender'> &
  Required<Pick<HostSettings, 'painter' | 'width' | 'height'>> & {
    safeAreaInsets?: EdgeInsets;
    prerender?: Required<PrerenderOptions>;
  };

export type PrerenderSettings = CheckedSettings & Required<Pick<CheckedSettings, 'prerender'>>;
