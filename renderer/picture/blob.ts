import { hasBrowserShaper } from '../text/index.js';
import { nodeModule } from '../values/index.js';

/** In Node it is Node's own kind, since jsdom's cannot be read or written to a file. */
export const toBlob = (parts: BlobPart[], type: string): Blob =>
  new ((hasBrowserShaper() ? undefined : nodeModule('node:buffer')?.Blob) ?? Blob)(parts, { type });
