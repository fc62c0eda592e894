import {
  child,
  group,
  type ElementSpec,
  type EmbeddedItem,
  type Embedding,
  type Item,
  type ItemKey,
  type PixelFit,
  type TextItem,
} from '../../renderer/display/index.js';
import { Layer, VerticalGuides, type Guide, type Link } from '../../renderer/layout/index.js';
import { Box } from '../../renderer/paint/index.js';
import { lineLimitKey } from '../../renderer/text/index.js';
import {
  ORIGIN,
  equal,
  rectAt,
  type EdgeInsets,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { redactorKey } from '../core/content-keys.js';
import type { TextElement } from './controlled-text.js';
import { Editing, type EditingProps } from './editing.js';
import { FieldLines } from './field-lines.js';
import { fieldPicture } from './field-picture.js';
import { writeFieldFrame, writeFieldLook } from './field-style.js';

export type FieldKind = 'line' | 'secure' | 'vertical' | 'editor';

interface FieldLayerProps extends EditingProps {
  readonly kind: FieldKind;
  readonly insets: EdgeInsets;
  readonly attributes: ElementSpec['attributes'];
  /** The value of a redacted field, while that is kept out of its element. */
  readonly concealed: string | undefined;
}

export const isMultiline = (kind: FieldKind): boolean => kind === 'vertical' || kind === 'editor';

const { firstTextBaseline, lastTextBaseline } = VerticalGuides;
const CLASS_NAME = 'quoin-field';
const CARET_WIDTH = 1;

const stateOf = (props: FieldLayerProps) =>
  Object.values<unknown>({ ...props }).filter((value) => typeof value !== 'function');

/** An input or a textarea, sized by Quoin's own typesetting. */
export class FieldLayer extends Layer<FieldLayerProps> implements Embedding {
  private live: { editing: Editing; box: Box } | undefined = undefined;
  private knownLines: FieldLines | undefined = undefined;
  private readonly barsKey = {};

  /** What is in the element counts, since `value` may lag behind it. */
  private get lines(): FieldLines {
    if (this.knownLines) return this.knownLines;
    const text = this.typed || (this.props.attributes.placeholder ?? '');
    return (this.knownLines = new FieldLines(text, this.environment, this.props.kind !== 'editor'));
  }

  private get typed(): string {
    const text = this.props.concealed ?? this.live?.editing.element.value ?? this.props.value;
    return this.props.kind === 'secure' ? '•'.repeat(text.length) : text;
  }

  private get tag(): 'input' | 'textarea' {
    return isMultiline(this.props.kind) ? 'textarea' : 'input';
  }

  override get label(): string | undefined {
    return this.props.attributes['aria-label'];
  }

  protected measure(proposal: Proposal): Size {
    const { lines } = this;
    const { top, bottom, leading, trailing } = this.props.insets;
    const width = proposal.width ?? Math.ceil(lines.idealWidth) + CARET_WIDTH + leading + trailing;
    if (this.props.kind === 'editor' && proposal.height !== undefined) {
      return { width, height: proposal.height };
    }
    const { min, max } = this.environment.get(lineLimitKey);
    const room = lines.roomIn((proposal.height ?? Infinity) - top - bottom);
    const count = isMultiline(this.props.kind)
      ? Math.max(min, Math.min(this.countIn(width), max, room))
      : 1;
    return { width, height: top + lines.heightOf(count) + bottom };
  }

  override declaresGuide(guide: Guide): boolean {
    return guide === firstTextBaseline || guide === lastTextBaseline;
  }

  protected override findGuide(proposal: Proposal, guide: Guide): number {
    const { lines } = this;
    const first = this.props.insets.top + lines.baseline;
    if (guide === firstTextBaseline) return first;
    const size = this.size(proposal);
    return first + (Math.min(this.countIn(size.width), this.roomIn(size)) - 1) * lines.pitch;
  }

  protected override paint(_: Proposal, size: Size): Item {
    const element = { key: this, tag: this.tag, attributes: this.props.attributes };
    const field: EmbeddedItem = {
      kind: 'embedded',
      key: this,
      size,
      bounds: rectAt(ORIGIN, size),
      element,
    };
    const redactor = this.environment.get(redactorKey);
    if (!redactor) return field;
    const bars = this.paintText(size, (text) => redactor(this, text.size, text), this.barsKey);
    return group(size, [child(bars), child(field)]);
  }

  elementIn(document: Document): TextElement {
    if (this.live) return this.live.editing.element;
    const element = document.createElement(this.tag);
    element.className = CLASS_NAME;
    const editing = new Editing(element, this.props, () => {
      this.invalidate();
      this.node.tree.requestFrame();
    });
    this.live = { editing, box: new Box(element) };
    return element;
  }

  didPaint(size: Size, fit: PixelFit): void {
    if (!this.live) return;
    this.writeStyle(this.live.box, size, fit);
    this.live.editing.followFocus();
  }

  writeStatic(element: HTMLElement, size: Size, fit: PixelFit): void {
    element.className = CLASS_NAME;
    if (this.tag === 'input') element.setAttribute('value', this.props.value);
    else element.append(this.props.value);
    this.writeStyle(new Box(element), size, fit);
  }

  private writeStyle(box: Box, size: Size, fit: PixelFit): void {
    const { lines } = this;
    writeFieldLook(box, lines.font, this.environment);
    writeFieldFrame(box, lines, size.height, this.props.insets, fit);
    // A scrollbar that showed for an instant would narrow the lines, and so give itself a reason to stay.
    box.style('overflow-y', this.countIn(size.width) > this.roomIn(size) ? 'auto' : 'hidden');
  }

  picture(size: Size): Item {
    return this.environment.get(redactorKey) ? group(size, []) : this.paintText(size);
  }

  private paintText(size: Size, redact?: (text: TextItem) => Item, key?: ItemKey): Item {
    const { typed, props, environment } = this;
    const text = typed || (props.attributes.placeholder ?? '');
    const shown = { text, isPrompt: typed === '', wraps: isMultiline(props.kind), redact };
    return fieldPicture(shown, environment, size, props.insets, this.lines.baseline, key);
  }

  /** Handlers are read when they are due, so new ones need no layout. */
  override update(link: Link<FieldLayerProps>): void {
    const isSame =
      link.environment.equals(this.environment) && equal(stateOf(link.props), stateOf(this.props));
    this.relink(link);
    this.live?.editing.update(this.props);
    if (!isSame) this.invalidate();
  }

  override forget(): void {
    super.forget();
    this.knownLines = undefined;
  }

  private countIn(width: number): number {
    const { kind, insets } = this.props;
    return isMultiline(kind) ? this.lines.countIn(width - insets.leading - insets.trailing) : 1;
  }

  private roomIn({ height }: Size): number {
    const { top, bottom } = this.props.insets;
    return Math.max(1, this.lines.roomIn(height - top - bottom));
  }
}
