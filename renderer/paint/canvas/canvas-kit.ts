/** What makes canvases and paths: the page, or outside one a library. */
export interface CanvasKit {
  canvas(): HTMLCanvasElement;
  path(data: string): Path2D;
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
