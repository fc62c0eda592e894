export type { DrawOptions, GraphicsContext, GraphicsFilter } from '../../renderer/display/index.js';
export type { CanvasContext, DrawTextOptions } from './canvas-context.js';
export { Canvas, type CanvasProps } from './canvas.js';
