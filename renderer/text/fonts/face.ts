import { at, firstIndexWhere } from '../../values/index.js';
import type { FaceDescription } from './describe-font.js';

let faceCount = 0;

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
    /** Starts to download a face that is only fetched when a text needs it. */
    readonly request?: () => void,
  ) {
    this.repertoire = description.coverage.join();
  }

  get isUsable(): boolean {
    return this.bytes !== undefined && this.supersededBy?.bytes === undefined;
  }

  covers(codePoint: number): boolean {
    const { coverage } = this.description;
    return firstIndexWhere(coverage.length, (index) => at(coverage, index) > codePoint) % 2 === 1;
  }

  /** The name under which a browser has this face, with or without digits of one width. */
  cssFamily(wantsTabularDigits: boolean): string {
    const isTabular = wantsTabularDigits && this.description.hasTabularDigits;
    return isTabular ? `${this.cssName}-tabular` : this.cssName;
  }
}

/** The faces of a family to try for a style, best first: the closest for each set of characters. */
export function matchFaces(faces: readonly Face[], weight: number, isItalic: boolean): Face[] {
  const mismatch = ({ description: face }: Face) => {
    const tooLight = Math.max(0, weight - face.maxWeight);
    const tooHeavy = Math.max(0, face.minWeight - weight);
    // As in CSS, a bold request would rather have a heavier face, and any other a lighter one.
    const tieBreak = (weight > 500 ? tooLight : tooHeavy) > 0 ? 0.5 : 0;
    return (face.isItalic === isItalic ? 0 : 1000) + tooLight + tooHeavy + tieBreak;
  };
  return faces
    .toSorted((a, b) => mismatch(a) - mismatch(b))
    .filter((face, i, all) => all.findIndex((f) => f.repertoire === face.repertoire) === i);
}
