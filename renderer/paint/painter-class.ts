import { drawings } from '../display/index.js';
import { OnDemand } from '../values/index.js';
import { DomPainter } from './dom/dom-painter.js';
import { drawingCode } from './dom/drawing-code.js';
import type { Painter } from './painter.js';

type PainterClass = new (container: HTMLElement) => Painter;

const canvasPainterCode = new OnDemand(
  'the canvas painter',
  () => import('./canvas/canvas-painter.js'),
);

/** Asks for the code that painting the frames so far takes. Elements stand in for a canvas painter that does not come. */
export function painterClass(name: 'dom' | 'canvas'): PainterClass {
  if (name === 'canvas' || drawings.areUsed) drawingCode.get();
  return (name === 'canvas' && canvasPainterCode.get()?.CanvasPainter) || DomPainter;
}
