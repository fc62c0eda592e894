export type { DrawOptions, GraphicsContext } from '../../renderer/display/graphics-context.js';
export type { GraphicsFilter } from '../../renderer/display/graphics-filter.js';
export type { CanvasContext, DrawTextOptions } from './canvas-context.js';
export { Canvas, type CanvasProps } from './canvas.js';
