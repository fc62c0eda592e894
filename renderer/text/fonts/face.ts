import { isCovered, type Coverage } from './coverage.js';
import type { FaceDescription } from './describe-font.js';

let faceCount = 0;

interface FaceOptions {
  /** Starts to download a face that is only fetched when a text needs it. */
  readonly request?: () => void;
  /** The same, for a caller that waits for it and deals with a failure. */
  readonly load?: () => Promise<void>;
  /** Set where only the browser has read the file. It then knows the characters, and `read` finds out the rest. */
  readonly unread?: { readonly covers: (codePoint: number) => boolean; readonly read: () => void };
  /** The characters that it was registered for. */
  readonly range?: Coverage | undefined;
  /** Whether it only stands for a file that has not been read, and so has no metrics. */
  readonly isStandIn?: boolean;
  /** Whether its letters are there only to carry its marks. */
  readonly isForMarks?: boolean;
  /** Fetches the same font in a format that is cheaper for a script to read. */
  readonly fetchReadable?: (() => Promise<Uint8Array<ArrayBuffer>>) | undefined;
}

/** One font file. */
export class Face {
  /** Browsers know the face by this name, so that a user's family name never reaches CSS. */
  readonly cssName = `quoin-${faceCount++}`;
  /** The file, once the shaper can use it. */
  bytes: Uint8Array<ArrayBuffer> | undefined = undefined;
  /** A larger file of the same design, which takes over once it has loaded. */
  supersededBy: Face | undefined = undefined;
  /** Equal for faces that have the same characters. */
  readonly repertoire: string;

  constructor(
    /** What messages call it. */
    readonly name: string,
    readonly description: FaceDescription,
    readonly options: FaceOptions = {},
  ) {
    this.repertoire = options.unread
      ? this.cssName
      : (options.range ?? description.coverage).join();
  }

  get isUsable(): boolean {
    return this.bytes !== undefined && this.supersededBy?.bytes === undefined;
  }

  covers(codePoint: number): boolean {
    const { description, options } = this;
    return (
      isCovered(description.coverage, codePoint) && options.unread?.covers(codePoint) !== false
    );
  }
}

const SMALL_A = 0x61;

/** The faces of a family to try for a style, best first: the closest for each set of characters. */
export function matchFaces(faces: readonly Face[], weight: number, isItalic: boolean): Face[] {
  const mismatch = ({ description: face }: Face) => {
    const tooLight = Math.max(0, weight - face.maxWeight);
    const tooHeavy = Math.max(0, face.minWeight - weight);
    // As in CSS, a bold request would rather have a heavier face, and any other a lighter one.
    const tieBreak = (weight > 500 ? tooLight : tooHeavy) > 0 ? 0.5 : 0;
    return (face.isItalic === isItalic ? 0 : 1000) + tooLight + tooHeavy + tieBreak;
  };
  // Each subset has a space and a capital A too, which only the Latin one kerns with its neighbours.
  const isLatin = (face: Face) => Number(face.covers(SMALL_A) && !face.options.isForMarks);
  return faces
    .toSorted((a, b) => mismatch(a) - mismatch(b) || isLatin(b) - isLatin(a))
    .filter((face, i, all) => all.findIndex((f) => f.repertoire === face.repertoire) === i);
}
