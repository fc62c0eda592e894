import { fileURLToPath } from 'node:url';

/** Where the browser tests keep their pictures, in a folder for each engine. */
export const PICTURES = fileURLToPath(
  new URL('../../node_modules/.cache/pictures', import.meta.url),
);
