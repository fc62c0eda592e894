import { child, group, PLAIN_STATE, Recording, type Item } from '../../renderer/display/index.js';
import {
  Layer,
  PLAIN_SPACING,
  VerticalGuides,
  type Guide,
  type Spacing,
} from '../../renderer/layout/index.js';
import {
  checkLength,
  displayText,
  inCase,
  paintOf,
  Paragraph,
  quickSize,
  runStyleOf,
  sourceOnly,
  textBoundsKey,
  textCaseKey,
  textFigure,
  typeset,
  type Piece,
  type RunStyle,
  type ShownPaints,
} from '../../renderer/text/index.js';
import { nodeOf, StringNode, ViewNode } from '../../renderer/tree/index.js';
import {
  at,
  equal,
  isColor,
  type Paint,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { RenderedText, setWithRenderer, type Setting } from './rendering/render-text.js';
import { textRendererKey } from './rendering/renderer-protocol.js';
import { textSpacing } from './text-spacing.js';

const { firstTextBaseline, lastTextBaseline } = VerticalGuides;

/** A Text. Its prop is its string; without one, its children hold the strings and nested Texts. */
export class TextLayer extends Layer<string | undefined> {
  private prepared: Paragraph | undefined = undefined;
  /** Kept until the next is prepared, which may only have grown at its end. */
  private outdated: Paragraph | undefined = undefined;
  private rendered: { proposal: Proposal; text: RenderedText } | undefined = undefined;
  private drawingKey: object | undefined = undefined;

  get paragraph(): Paragraph {
    if (!this.prepared) {
      const pieces = checkLength(this.pieces(), this);
      this.prepared = new Paragraph(pieces, runStyleOf(this.environment), this.outdated);
      this.outdated = undefined;
    }
    return this.prepared;
  }

  override get label(): string {
    const { source } = this.paragraph;
    return source.length > 40 ? `${source.slice(0, 40)}…` : source;
  }

  setFor(proposal: Proposal): Setting {
    const renderer = this.environment.get(textRendererKey);
    const { paragraph } = this;
    if (renderer)
      return setWithRenderer(this, renderer, proposal, (offer) => typeset(paragraph, offer));
    const block = typeset(paragraph, proposal);
    return { block, size: block.size };
  }

  protected measure(proposal: Proposal): Size {
    return this.setFor(proposal).size;
  }

  protected override sizeAtHand(proposal: Proposal): Size | undefined {
    return this.environment.get(textRendererKey) ? undefined : quickSize(this.paragraph, proposal);
  }

  override declaresGuide(guide: Guide): boolean {
    return guide === firstTextBaseline || guide === lastTextBaseline;
  }

  protected override findGuide(proposal: Proposal, guide: Guide): number {
    const { block } = this.setFor(proposal);
    const line = guide === firstTextBaseline ? at(block.lines, 0) : block.lastLine;
    return line.baseline * block.scale - block.frame.y;
  }

  protected override findSpacing(): Spacing {
    // The gaps allow for room above and below the letters, which trimmed bounds no longer have.
    if (this.environment.get(textBoundsKey) !== 'line') return PLAIN_SPACING;
    return textSpacing(runStyleOf(this.environment));
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const renderer = this.environment.get(textRendererKey);
    const shown = this.shownPaints();
    if (renderer) {
      if (
        !this.rendered ||
        !equal(this.rendered.proposal, proposal) ||
        !equal(this.rendered.text.shown, shown)
      ) {
        const text = new RenderedText(this, this.setFor(proposal), (this.drawingKey ??= {}), shown);
        this.rendered = { proposal, text };
      }
      return this.rendered.text.draw(renderer, this.tween('data', renderer.animatableData));
    }
    const { block } = this.setFor(proposal);
    const item = displayText(this, block, shown);
    const { x, y } = block.frame;
    const hasColor = ({ paint }: { paint: Paint }) => isColor(paint);
    if (item.runs.every(hasColor) && item.rules.every(hasColor)) {
      return x === 0 && y === 0 ? item : group(size, [child(item, -x, -y)]);
    }
    // Gradients and shadows are drawn on a canvas in both painters.
    const recording = new Recording(this, item.size);
    const { figure, bounds } = textFigure(item);
    recording.add(PLAIN_STATE, figure, bounds, { isQuantized: true, frame: block.frame });
    const drawing = recording.toItem((this.drawingKey ??= {}));
    return group(size, [child(drawing, -x, -y), child(sourceOnly(item), -x, -y)]);
  }

  override forget(): void {
    super.forget();
    this.dropParagraph();
  }

  protected override recolor(): void {
    const isPart = this.node.parent?.base instanceof TextLayer;
    this.dropParagraph();
    if (isPart) this.invalidate();
    else this.repaint();
  }

  private dropParagraph(): void {
    this.outdated ??= this.prepared;
    this.prepared = this.rendered = undefined;
  }

  private shownPaints(): ShownPaints {
    const { baseStyle, spans } = this.paragraph;
    let shown: Map<RunStyle, Paint> | undefined;
    const follow = (name: string, style: RunStyle) => {
      const paint = this.fade(name, paintOf(style));
      if (paint !== paintOf(style)) (shown ??= new Map()).set(style, paint);
    };
    follow('paint', baseStyle);
    if (spans.length > 1 || spans[0]?.style !== baseStyle) {
      spans.forEach(({ style }, index) => follow(`paint ${index}`, style));
    }
    return shown;
  }

  private pieceOf(text: string): Piece {
    const { environment } = this;
    return { text: inCase(text, environment.get(textCaseKey)), style: runStyleOf(environment) };
  }

  private pieces(): Piece[] {
    if (this.props !== undefined) return [this.pieceOf(this.props)];
    const pieces: Piece[] = [];
    for (let node = nodeOf(this).firstChild; node; node = node.next) {
      if (node.isHidden) continue;
      if (node instanceof StringNode) pieces.push(this.pieceOf(node.text));
      else if (node instanceof ViewNode && node.base instanceof TextLayer) {
        node.base.warnOfIdleModifiers();
        for (const piece of node.base.pieces()) pieces.push(piece);
      }
    }
    return pieces;
  }

  private warnOfIdleModifiers(): void {
    const name = this.outer?.link.name;
    if (name === undefined) return;
    this.check.warn(
      `nested ${name}`,
      `${name}() does nothing on a Text inside another Text`,
      'Put it on the outer Text. Only fonts, colours and other text styles apply to a part.',
    );
  }
}
