import { PDFDocument, type Chunk, type Dictionary, type Reference } from 'pdfkit';

export interface PdfDetails {
  readonly title?: string | undefined;
  readonly language?: string | undefined;
}

/** PDFKit knows bytes by `instanceof`. Under a test's jsdom that fails for Node's own, which it would write as text. */
const inThisRealm = (chunk: Chunk): Chunk =>
  typeof chunk === 'object' ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length) : chunk;

/** It has no date, so that the same pages give the same bytes. */
export class UndatedDocument extends PDFDocument {
  constructor({ title, language }: PdfDetails) {
    super({
      pdfVersion: '1.7',
      autoFirstPage: false,
      font: null,
      tagged: true,
      objectStreams: true,
      lang: language,
      displayTitle: title !== undefined,
      info: {
        Creator: 'Quoin',
        CreationDate: new Date(0),
        ...(title !== undefined && { Title: title }),
      },
    });
    delete this.info.CreationDate;
  }

  override ref(data?: Dictionary): Reference {
    const reference = super.ref(data);
    const write = reference.write.bind(reference);
    reference.write = (chunk) => write(inThisRealm(chunk));
    return reference;
  }

  override _write(chunk: Chunk): void {
    super._write(inThisRealm(chunk));
  }

  /** The metadata in XML would repeat the title, and needs a date. */
  override endMetadata(): void {
    // Nothing is written.
  }
}
