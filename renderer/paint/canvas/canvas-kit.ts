import type { Point, Stop } from '../../values/index.js';

/** What makes canvases and paths: the page, or outside one a library. */
export interface CanvasKit {
  canvas(): HTMLCanvasElement;
  path(data: string): Path2D;
  /** Replaces the canvas's own linear gradient. */
  linearPaint?(
    context: CanvasRenderingContext2D,
    start: Point,
    end: Point,
    stops: readonly Stop[],
  ): CanvasPattern | null;
}

let kit: CanvasKit = {
  canvas: () => document.createElement('canvas'),
  path: (data) => new Path2D(data),
};

export const canvasKit = (): CanvasKit => kit;

/** Only for a process with no page, in which nothing else draws. */
export function setCanvasKit(other: CanvasKit): void {
  kit = other;
}
