import type { LayoutDirection } from '../../renderer/environment/keys.js';
import type { DynamicTypeSize } from '../../renderer/text/text-styles.js';
import type { ColorScheme } from '../../renderer/values/system-colors.js';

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
}

export type CheckedSettings = HostSettings &
  Required<Pick<HostSettings, 'painter' | 'width' | 'height'>>;
