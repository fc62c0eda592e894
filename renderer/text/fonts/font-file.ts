import type { Coverage } from './coverage.js';

/** A file of a user's family. The file itself says what `weight` and `isItalic` leave open. */
export interface FontFile {
  readonly family: string;
  /** Its address or its bytes. */
  readonly source: string | Uint8Array<ArrayBuffer>;
  readonly weight: number | undefined;
  readonly isItalic: boolean | undefined;
  /** The characters that it is to be used for. */
  readonly range: Coverage | undefined;
  /** Which font of a collection. Left out, it is the first of each weight and slant. */
  readonly index: number | undefined;
}
