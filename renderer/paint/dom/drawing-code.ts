import { OnDemand } from '../../values/index.js';

export const drawingCode = new OnDemand('drawing', () => import('../canvas/canvas-drawing.js'));
