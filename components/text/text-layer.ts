import {
  child,
  group,
  PLAIN_STATE,
  Recording,
  shape,
  type Item,
} from '../../renderer/display/index.js';
import {
  Layer,
  measureRange,
  PLAIN_SPACING,
  VerticalGuides,
  type Guide,
  type LengthRange,
  type Placement,
  type Spacing,
} from '../../renderer/layout/index.js';
import {
  backplateIn,
  checkLength,
  displayText,
  minimumScaleFactorKey,
  paintOf,
  Paragraph,
  quickSize,
  runStyleOf,
  sourceOnly,
  textBoundsKey,
  textFigure,
  typeset,
  type RunStyle,
  type ShownPaints,
} from '../../renderer/text/index.js';
import {
  at,
  EnvironmentKey,
  equal,
  isColor,
  OnDemand,
  type Axis,
  type Paint,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { contentTransitionKey, redactorKey } from '../core/content-keys.js';
import { hasInlineParts, inlineChildren, placeViews, withInlineSource } from './inline-parts.js';
import type { RenderedText } from './rendering/rendered-text.js';
import { textRendererKey } from './rendering/renderer-protocol.js';
import { originIn, setWithRenderer, type Setting } from './rendering/setting.js';
import { piecesOf, ViewBox, type TextContent } from './text-pieces.js';
import { textSpacing } from './text-spacing.js';

const { firstTextBaseline, lastTextBaseline } = VerticalGuides;

/** Later spans fade with an earlier one of their style, or else change at once. */
const MOST_FADED_SPANS = 1000;

const LINE_BREAK = /[\n-\r\x85\u2028\u2029]/;

const rendererCode = new OnDemand('text renderers', () => import('./rendering/rendered-text.js'));

/** What `allowsTightening` adds. It gives nothing for a text that is set as usual. */
export const tighteningKey = new EnvironmentKey<
  ((text: TextLayer, proposal: Proposal) => Setting['block'] | undefined) | null
>(null);

/** A Text. */
export class TextLayer extends Layer<TextContent> {
  private prepared: Paragraph | undefined = undefined;
  /** Kept until the next is prepared, which may only have grown at its end. */
  private outdated: Paragraph | undefined = undefined;
  private rendered: { proposal: Proposal; text: RenderedText } | undefined = undefined;
  private drawingKey: object | undefined = undefined;
  declare private plateKey: object | undefined;

  get paragraph(): Paragraph {
    if (!this.prepared) {
      const pieces = checkLength(piecesOf(this), this);
      this.prepared = new Paragraph(pieces, runStyleOf(this.environment), this.outdated);
      this.outdated = undefined;
    }
    return this.prepared;
  }

  override get label(): string {
    const { source } = this.paragraph;
    return source.length > 40 ? `${source.slice(0, 40)}…` : source;
  }

  /** The views in it. */
  override get children(): readonly Layer[] {
    if (this.props !== undefined) return super.children;
    return this.paragraph.spans.flatMap(({ style: { box } }) =>
      box instanceof ViewBox ? box.layer : [],
    );
  }

  setFor(proposal: Proposal): Setting {
    const renderer = this.environment.get(textRendererKey);
    const { paragraph } = this;
    const tighten = this.environment.get(tighteningKey);
    const set = (offer: Proposal) => tighten?.(this, offer) ?? typeset(paragraph, offer);
    if (renderer) return setWithRenderer(this, renderer, proposal, set);
    const block = set(proposal);
    return { block, size: block.size };
  }

  protected measure(proposal: Proposal): Size {
    return this.setFor(proposal).size;
  }

  override placements(proposal: Proposal): readonly Placement[] {
    if (this.children.length === 0) return [];
    const setting = this.setFor(proposal);
    return placeViews(setting.block, originIn(setting, this.environment));
  }

  protected override sizeAtHand(proposal: Proposal): Size | undefined {
    return this.environment.get(textRendererKey) ? undefined : quickSize(this.paragraph, proposal);
  }

  /** One line that may not shrink is as wide at any height. */
  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    const { environment, props } = this;
    const isConstant =
      axis === 'horizontal' &&
      typeof props === 'string' &&
      !LINE_BREAK.test(props) &&
      !environment.get(textRendererKey) &&
      environment.get(minimumScaleFactorKey) >= 1;
    return measureRange(this, axis, isConstant ? undefined : thickness, isConstant);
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
    const redact = this.environment.get(redactorKey);
    if (redact) {
      const { block } = this.setFor(proposal);
      return group(size, [
        child(redact(this, block.box, displayText(this, block)), -block.frame.x, -block.frame.y),
      ]);
    }
    const letters = this.onBackplate(this.paintLetters(proposal, size), size);
    if (this.props !== undefined || !hasInlineParts(this.paragraph)) return letters;
    const setting = this.setFor(proposal);
    return group(size, [
      child(letters),
      ...inlineChildren(this, setting.block, originIn(setting, this.environment)),
    ]);
  }

  private onBackplate(letters: Item, size: Size): Item {
    const color = backplateIn(this.environment);
    if (!color) return letters;
    return group(size, [
      child(shape((this.plateKey ??= {}), size, 'rectangle', color)),
      child(letters),
    ]);
  }

  private paintLetters(proposal: Proposal, size: Size): Item {
    const renderer = this.environment.get(textRendererKey);
    const shown = this.shownPaints();
    const code = renderer && rendererCode.get();
    if (code) {
      if (
        !this.rendered ||
        !equal(this.rendered.proposal, proposal) ||
        !equal(this.rendered.text.shown, shown)
      ) {
        const text = new code.RenderedText(
          this,
          this.setFor(proposal),
          (this.drawingKey ??= {}),
          shown,
        );
        this.rendered = { proposal, text };
      }
      return this.rendered.text.draw(renderer, this.tween('data', renderer.animatableData));
    }
    const { block } = this.setFor(proposal);
    const item = withInlineSource(displayText(this, block, shown), block);
    const { x, y } = block.frame;
    const hasColor = ({ paint }: { paint: Paint }) => isColor(paint);
    if (item.runs.every(hasColor) && item.rules.every(hasColor)) {
      const now =
        this.environment.get(contentTransitionKey)?.paint(this, item.source, item, item) ?? item;
      return x === 0 && y === 0 ? now : group(size, [child(now, -x, -y)]);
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
      const own = this.fade(name, paintOf(style));
      // A link is dimmed while it is held down or disabled.
      const { opacity = 1, opacityTimeline } = style.control?.traits() ?? {};
      if (opacityTimeline) this.node.tree.animator.keepMoving(this);
      const paint = opacity < 1 && isColor(own) ? { ...own, alpha: own.alpha * opacity } : own;
      if (paint !== paintOf(style)) (shown ??= new Map()).set(style, paint);
    };
    follow('paint', baseStyle);
    if (spans.length > 1 || spans[0]?.style !== baseStyle) {
      spans.forEach(({ style }, index) => {
        if (index < MOST_FADED_SPANS || style.control) follow(`paint ${index}`, style);
      });
    }
    return shown;
  }
}
