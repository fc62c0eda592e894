import {
  child,
  group,
  isImageElement,
  paintedShape,
  pixelSizeOf,
  wrap,
  type ImageItem,
  type Item,
} from '../../renderer/display/index.js';
import { ContainerLayer, PLAIN_SPACING } from '../../renderer/layout/index.js';
import {
  isColor,
  largest,
  ORIGIN,
  rectAt,
  resolveForeground,
  takeProposal,
  type Paint,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { redactorKey } from '../core/content-keys.js';
import { type Loading, type Status } from './image-load.js';

export interface ImageSettings {
  readonly load: Loading;
  readonly status: Status;
  /** Whether it has something to show if it does not load. */
  readonly mayFail: boolean;
  readonly scale: number;
  readonly isResizable: boolean;
  readonly isTemplate: boolean;
  readonly isPixelated: boolean;
  readonly alt: string;
}

/** An Image. Its children stand in for the picture until it is there. */
export class ImageLayer extends ContainerLayer<ImageSettings> {
  private maskKey: object | undefined;

  private get picture() {
    return this.props.status === 'loaded' ? this.props.load.picture : undefined;
  }

  private get file() {
    return this.props.status === 'loaded' ? this.props.load.file : undefined;
  }

  protected measure(proposal: Proposal): Size {
    const pixels = this.picture ? pixelSizeOf(this.picture) : this.file;
    const { scale, isResizable } = this.props;
    if (!pixels) return isResizable ? takeProposal(proposal) : this.sizeOfStandIns(proposal);

    const { width = pixels.width / scale, height = pixels.height / scale }: Partial<Proposal> =
      isResizable ? proposal : {};
    return { width, height };
  }

  protected override arrange(_: Proposal, size: Size) {
    return this.children.map((layer) => {
      const { width, height } = layer.size(size);
      return this.placeIn(size, layer, size, (size.width - width) / 2, (size.height - height) / 2);
    });
  }

  protected override findSpacing() {
    return PLAIN_SPACING;
  }

  protected override paint(proposal: Proposal, size: Size) {
    const redact = this.environment.get(redactorKey);
    if (redact) return redact(this, size);
    const { load, status, alt, isTemplate, isPixelated } = this.props;
    const { picture: source, arrival } = load;
    const paint = isTemplate ? this.fade('paint', resolveForeground(this.environment)) : undefined;
    const image: ImageItem = {
      kind: 'image',
      key: this,
      size,
      bounds: rectAt(ORIGIN, size),
      picture: this.picture,
      file: this.file,
      problem: status === 'failed' && !this.props.mayFail ? load.problem : undefined,
      element: source && status !== 'failed' && isImageElement(source) ? source : undefined,
      arrival: status === 'loading' ? (arrival ?? Promise.resolve()) : undefined,
      mayMove: status === 'loaded' && !isTemplate && load.mayMove,
      alt,
      isPixelated,
      tint: paint && isColor(paint) ? paint : undefined,
    };
    if (image.picture ?? image.file)
      return paint && !image.tint ? this.filledWith(paint, image) : image;
    const standIn = super.paint(proposal, size);
    return standIn ? group(size, [child(image), child(standIn)]) : image;
  }

  /** A template in more than a plain colour is a mask, over an empty image that is read out. */
  private filledWith(paint: Paint, image: ImageItem): Item {
    const { size } = image;
    const fill = paintedShape(this, size, 'rectangle', paint);
    const masked = wrap(size, fill, { key: (this.maskKey ??= {}), mask: child(image) });
    return group(size, [child(masked), child({ ...image, picture: undefined, file: undefined })]);
  }

  private sizeOfStandIns(proposal: Proposal): Size {
    const sizes = this.children.map((layer) => layer.size(proposal));
    const longest = (side: keyof Size) =>
      largest(
        sizes.map((size) => size[side]),
        0,
      );
    return { width: longest('width'), height: longest('height') };
  }
}
