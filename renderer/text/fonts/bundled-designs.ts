import { bundledFaces } from './bundled-faces.js';
import catalogue from '../../../fonts/catalogue-designs.json';

/** Those of the designs other than the default. Each name starts with its design's. */
export const DESIGN_FACES = bundledFaces(
  catalogue,
  import.meta.glob<{ default: string }>('../../../fonts/{mono,rounded,serif}-*.woff', {
    query: '?inline',
  }),
);
