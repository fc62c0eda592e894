import type { Rect, Rgba, Size } from '../values/index.js';

/** Pixels that are ready to be drawn. */
export type Picture = ImageBitmap | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas;

/** An image as it is stored, where no browser is there to decode it. Its size is in pixels. */
export interface ImageFile extends Size {
  readonly bytes: Uint8Array;
  readonly type: string;
  /** EXIF's number for a turn or flip that the decoded bytes still need. The size is that after it. */
  readonly orientation?: number;
}

/** A picture, stretched over its frame. */
export interface ImageItem {
  readonly kind: 'image';
  readonly key: object;
  readonly size: Size;
  readonly bounds: Rect;
  /** Left out while it loads, and if it fails to. */
  readonly picture: Picture | undefined;
  /** Takes the place of `picture` outside a browser. */
  readonly file: ImageFile | undefined;
  /** Says which image did not load and why, unless the view has something to show for that. */
  readonly problem: string | undefined;
  /** The element that has the picture, or is loading it. */
  readonly element: HTMLImageElement | undefined;
  /** Set while it loads. */
  readonly arrival: Promise<void> | undefined;
  /** Whether it may be animated, which only an element shows. */
  readonly mayMove: boolean;
  /** What is read out. It is empty for a decoration. */
  readonly alt: string;
  /** Whether its pixels stay squares when it is scaled. */
  readonly isPixelated: boolean;
  /** Replaces the picture's colours, and keeps its opacity. */
  readonly tint: Rgba | undefined;
}

/** Goes by the tag, since an element may come from another window. */
export const isImageElement = (picture: Picture): picture is HTMLImageElement =>
  'tagName' in picture && picture.tagName === 'IMG';

export const pixelSizeOf = (picture: Picture): Size =>
  isImageElement(picture)
    ? { width: picture.naturalWidth, height: picture.naturalHeight }
    : { width: picture.width, height: picture.height };
