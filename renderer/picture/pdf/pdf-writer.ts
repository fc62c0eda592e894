import type { PDFDocument } from 'pdfkit';
import type { Frame } from '../../display/index.js';
import { ORIGIN, rectAt, type Check } from '../../values/index.js';
import { withBackdrops } from '../backdrops.js';
import { toBlob } from '../blob.js';
import { withImageFiles } from '../browser-files.js';
import { refuseMissingImages, stillOf } from '../still.js';
import { Bitmaps } from './bitmaps.js';
import { Content } from './content.js';
import { UndatedDocument, type PdfDetails } from './document.js';
import { Fonts } from './fonts.js';
import { Images } from './images.js';
import { PdfPainter } from './pdf-painter.js';
import { placeOnPage } from './place.js';
import { Structure } from './tags.js';

/** Writes a PDF page by page, with a point for a point, so that no frame has to be kept. */
export class PdfWriter {
  private readonly document: PDFDocument;
  private readonly fonts: Fonts;
  private readonly bitmaps: Bitmaps;
  private readonly structure: Structure;
  private readonly painter: PdfPainter;

  constructor(
    details: PdfDetails,
    private readonly scale: number,
    private readonly check: Check,
  ) {
    const document = (this.document = new UndatedDocument(details));
    this.fonts = new Fonts(document, check);
    this.bitmaps = new Bitmaps(scale, check);
    this.structure = new Structure(document);
    const shared = { fonts: this.fonts, images: new Images(document, check), check };
    this.painter = new PdfPainter(shared, this.structure, scale);
  }

  /** The outliner must have loaded. */
  async addPage(frame: Frame): Promise<void> {
    const { document, scale, check } = this;
    const area = rectAt(ORIGIN, frame.size);
    refuseMissingImages(frame, check);
    const still = withImageFiles(stillOf(frame, scale, check), scale, check);
    const item = await this.bitmaps.replaceIn(withBackdrops(still), area);
    document.addPage({ size: [area.width, area.height], margin: 0 });
    const content = new Content(document, true);
    const tags = this.painter.write(item, ORIGIN, placeOnPage(content, area));
    document.addContent(content.take());
    Object.assign(document.page.resources.data, content.resources);
    this.structure.add(tags);
  }

  async end(): Promise<Blob> {
    this.fonts.end();
    this.document.end();
    const parts = [];
    for await (const part of this.document) parts.push(part);
    return toBlob(parts, 'application/pdf');
  }
}
