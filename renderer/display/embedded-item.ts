import type { Point, Rect, Size } from '../values/index.js';
import type { ElementSpec } from './items.js';
import { type Item } from './items.js';

/** How an item lies on the grid of device pixels. */
export interface PixelFit {
  /** What snapping took off its position. */
  readonly residual: Point;
  readonly scale: number;
}

/** The owner of an element that outlasts any painter, such as an input. */
export interface Embedding {
  /** Gives the same element each time. */
  elementIn(document: Document): HTMLElement;
  /** Called after each frame that changed the item, with the element in its place in the page. */
  didPaint(size: Size, fit: PixelFit): void;
  /** Gives an element in a server's HTML the look and the value of its own. Without it, the HTML has none. */
  writeStatic?(element: HTMLElement, size: Size, fit: PixelFit): void;
  /** What stands for the element in a picture. */
  picture?(size: Size): Item;
}

/** A real element, which the browser draws and works. Painters only place it. */
export interface EmbeddedItem {
  readonly kind: 'embedded';
  readonly key: Embedding;
  readonly size: Size;
  readonly bounds: Rect;
  /** What the element means, as a group says it of its own. */
  readonly element: ElementSpec;
}
