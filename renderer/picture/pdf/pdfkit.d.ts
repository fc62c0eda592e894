// PDFKit ships no types, and those on DefinitelyTyped lack the objects that a painter writes by itself.
declare module 'pdfkit' {
  /** A string is a PDF name, and a `String` object a PDF string. */
  export type Dictionary = Record<string, unknown>;

  export type Chunk = string | Uint8Array;

  export interface Reference {
    readonly data: Dictionary;
    write(chunk: Chunk): void;
    end(stream?: Chunk): void;
  }

  export interface MarkedContent {
    readonly refs: unknown[];
  }

  export interface StructureElement {
    add(child: StructureElement | MarkedContent): void;
    end(): void;
  }

  export interface Outline {
    addItem(title: string, options: { top: number; left: number; expanded: boolean }): Outline;
  }

  export interface Image {
    readonly obj: Reference;
    embed(document: PDFDocument): void;
  }

  export class PDFDocument {
    constructor(options: Dictionary);
    readonly info: Dictionary;
    readonly outline: Outline;
    readonly page: { readonly resources: Reference; readonly width: number };
    addPage(options: { size: [number, number]; margin: number }): void;
    addContent(operators: string): void;
    ref(data?: Dictionary): Reference;
    openImage(bytes: Uint8Array): Image;
    link(
      x: number,
      y: number,
      width: number,
      height: number,
      url: string,
      options: { structParent: StructureElement },
    ): void;
    markStructureContent(tag: string): MarkedContent;
    endMarkedContent(): void;
    struct(
      type: string,
      options?: { alt?: string | undefined; lang?: string | undefined },
    ): StructureElement;
    addStructure(element: StructureElement): void;
    _write(chunk: Chunk): void;
    endMetadata(): void;
    end(): void;
    [Symbol.asyncIterator](): AsyncIterator<Uint8Array<ArrayBuffer>>;
  }
}
