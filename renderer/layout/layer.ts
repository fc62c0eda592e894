import { leastGroup, type Child, type Item } from '../display/index.js';
import {
  Check,
  equal,
  finiteOrZero,
  isRightToLeft,
  ZERO_SIZE,
  type Axis,
  type Environment,
  type Proposal,
  type Size,
  type Transform,
} from '../values/index.js';
import { Answer, NO_ANSWERS, type Answers } from './answers.js';
import type { Guide } from './guide.js';
import { zIndexKey, type LayoutValueKey } from './layout-value.js';
import { fixedRange, measureRange, type LengthRange } from './length-range.js';
import type { Link } from './link.js';
import { dropMotionIfOver, shownValue, type Motion } from './motion.js';
import type { Observer } from './observer.js';
import type { LayerOwner } from './owner.js';
import { place, type Placement } from './placement.js';
import type { PreferenceWriter } from './preferences.js';
import { present, withDepartures } from './presence.js';
import { followSize, sizeOverTime } from './shown-frame.js';
import { PLAIN_SPACING, type Spacing } from './spacing.js';

const NONE: readonly never[] = [];

/**
 * One step of layout: a view, or a modifier around one. Its size, its children's places, its guides
 * and its look each depend only on the proposal and on what is inside it. So each is worked out
 * when first asked for, and kept until something inside changes.
 */
export abstract class Layer<Props = unknown> {
  /** The neighbours in the node's chain of modifiers. */
  outer: Layer | undefined = undefined;
  wrapped: Layer | undefined = undefined;
  /** Where `locate` last found this layer, and in which revision of the tree. */
  location: Placement | undefined = undefined;
  locatedIn = -1;
  /** Where, how large and with which values it was last painted. An animation starts from these. */
  shownAt: Placement | undefined = undefined;
  lastSize: Size | undefined = undefined;
  lastValues: Record<string, unknown> | undefined = undefined;
  motion: Motion | undefined = undefined;

  /** What it last painted. Only `display` may set it. */
  displayed: Item | undefined = undefined;

  private answers: Answers = NO_ANSWERS;
  private widthRange: LengthRange | undefined = undefined;
  private heightRange: LengthRange | undefined = undefined;
  private knownSpacing: Spacing | undefined = undefined;
  private knownToReport: boolean | undefined = undefined;
  private displayedFor: Answer | undefined = undefined;

  /** Those of its link, which are read too often to go through it. Only `relink` may set the three. */
  props: Props;
  environment: Environment;

  constructor(
    readonly node: LayerOwner,
    public link: Link<Props>,
  ) {
    this.props = link.props;
    this.environment = link.environment;
  }

  get check(): Check {
    return this.link.check.about(this.node.fiber);
  }

  get parent(): Layer | undefined {
    return this.outer ?? this.node.container;
  }

  // What a kind of layer defines.

  protected abstract measure(proposal: Proposal): Size;

  /** The size, where it is at hand with less work than it takes to keep it. */
  protected sizeAtHand?(proposal: Proposal): Size | undefined;

  /** A kind of layer that knows its range spares all inside it two measurements. */
  protected findRange(axis: Axis, thickness: number | undefined): LengthRange {
    return measureRange(this, axis, thickness);
  }

  /** Places the children, in reading order. */
  protected arrange?(proposal: Proposal, size: Size): readonly Placement[];

  /** Only called for a guide that the layer declares. */
  protected findGuide?(proposal: Proposal, guide: Guide): number | undefined;

  /** `size` is the size as it is shown, which lags behind the answer during an animation. */
  protected paint(proposal: Proposal, size: Size): Item | undefined {
    const children: Child[] = [];
    for (const placement of this.placements(proposal)) {
      const shown = present(this, placement, this.zIndexOf(placement.layer));
      if (shown) children.push(shown);
    }
    return leastGroup(size, children);
  }

  protected zIndexOf(layer: Layer): number {
    return layer.value(zIndexKey);
  }

  protected findSpacing(): Spacing {
    return PLAIN_SPACING;
  }

  get children(): readonly Layer[] {
    return NONE;
  }

  /** The children that are shown, read out and counted in preferences. */
  get activeChildren(): readonly Layer[] {
    return this.children;
  }

  get priority(): number {
    return 0;
  }

  /** The axis that Spacers and Dividers among the children follow. */
  get axis(): Axis | undefined {
    return undefined;
  }

  get isStructure(): boolean {
    return false;
  }

  /** How a child is shown apart from its placement: scrolled, pinned, turned or scaled. */
  transformOf?(child: Layer): Transform | undefined;

  /** The children that are measured, but not shown. */
  unseenChoices?(): readonly Layer[];

  /** Tells this layer from others of its kind, in a description of the layout. */
  get label(): string | undefined {
    return undefined;
  }

  /** Whether this layer may have an explicit value for the guide. It needs no proposal to say. */
  declaresGuide?(guide: Guide): boolean;

  value<Value>(key: LayoutValueKey<Value>): Value {
    return key.defaultValue;
  }

  declare readonly observer?: Observer;
  declare readonly writer?: PreferenceWriter;

  /** Reacts to new props or a new environment. */
  protected didChange(hasNewEnvironment: boolean): void;
  protected didChange(): void {
    this.invalidate();
  }

  /** Reacts to new colours alone, where to repaint is not enough. */
  protected recolor?(): void;

  // What others ask of a layer.

  size(proposal: Proposal): Size {
    try {
      return this.sizeAtHand?.(proposal) ?? this.answer(proposal).size;
    } catch (error) {
      return this.fail(error, ZERO_SIZE);
    }
  }

  /** Its least and greatest length on an axis, when it is proposed a thickness on the other. */
  lengthRange(axis: Axis, thickness: number | undefined): LengthRange {
    const known = axis === 'horizontal' ? this.widthRange : this.heightRange;
    if (known) return known;
    try {
      const range = this.findRange(axis, thickness);
      if (range.isConstant) this[axis === 'horizontal' ? 'widthRange' : 'heightRange'] = range;
      return range;
    } catch (error) {
      return this.fail(error, fixedRange(0));
    }
  }

  placements(proposal: Proposal): readonly Placement[] {
    if (!this.arrange) return NONE;
    const answer = this.answer(proposal);
    try {
      return (answer.placements ??= this.arrange(proposal, answer.size));
    } catch (error) {
      return (answer.placements = this.fail(error, NONE));
    }
  }

  explicitGuide(proposal: Proposal, guide: Guide): number | undefined {
    if (!this.declaresGuide?.(guide)) return undefined;
    const guides = (this.answer(proposal).guides ??= new Map<Guide, number | undefined>());
    try {
      if (!guides.has(guide)) guides.set(guide, this.findGuide?.(proposal, guide));
    } catch (error) {
      guides.set(guide, this.fail(error, 0));
    }
    return guides.get(guide);
  }

  display(proposal: Proposal): Item | undefined {
    const answer = this.answer(proposal);
    if (this.displayedFor === answer) return this.displayed;
    try {
      const resizing = sizeOverTime(this, answer.size);
      const size = resizing?.now ?? answer.size;
      const item = this.paint(proposal, size);
      if (resizing) followSize(this, resizing, item);
      this.displayed = withDepartures(this, item, size);
      dropMotionIfOver(this);
    } catch (error) {
      this.fail(error, undefined);
      this.displayed = undefined;
    }
    this.displayedFor = answer;
    return this.displayed;
  }

  /** Whether `display` would give this very item, with no work. */
  isDisplayedAs(proposal: Proposal, item: Item | undefined): boolean {
    return this.displayed === item && this.displayedFor?.isFor(proposal) === true;
  }

  get spacing(): Spacing {
    return (this.knownSpacing ??= this.findSpacing());
  }

  /** Whether the preference pass has anything to find in here. */
  get reports(): boolean {
    return (this.knownToReport ??=
      this.observer !== undefined ||
      this.writer !== undefined ||
      this.children.some((child) => child.reports));
  }

  /** For `paint`: a value on its way to `target`, if its last change was animated. Its numbers move. */
  tween<T>(name: string, target: T): T {
    return shownValue(this, name, target, 'motion');
  }

  /** The same for an opacity or a colour, which also animate when motion is reduced. */
  fade<T>(name: string, target: T): T {
    return shownValue(this, name, target, 'fade');
  }

  /** Places a child by its distance from the leading edge of a box of this size. */
  protected placeIn(size: Size, layer: Layer, proposal: Proposal, x: number, y: number): Placement {
    const isMirrored = isRightToLeft(this.environment);
    return place(layer, proposal, isMirrored ? size.width - x - layer.size(proposal).width : x, y);
  }

  /** Where a child's explicit guide lies in this layer. */
  protected guideThrough(placement: Placement, size: Size, guide: Guide): number | undefined {
    const value = placement.layer.explicitGuide(placement.proposal, guide);
    if (value === undefined) return undefined;
    if (guide.axis === 'vertical') return value + placement.y;
    if (!isRightToLeft(this.environment)) return value + placement.x;
    return value + finiteOrZero(size.width - placement.x - placement.size.width);
  }

  // Keeping up with React.

  continuesAs(link: Link): boolean {
    return link.Layer === this.link.Layer && link.slot === this.link.slot;
  }

  /** Takes a new link, and does nothing about what has changed. */
  relink(link: Link<Props>): void {
    this.link = link;
    this.props = link.props;
    this.environment = link.environment;
  }

  update(link: Link<Props>): void {
    const { props, environment } = this.link;
    const difference = link.environment.differenceFrom(environment);
    this.relink(link);
    if (difference === 'layout' || !equal(link.props, props))
      this.didChange(difference === 'layout');
    else if (difference === 'look' && this.recolor) this.recolor();
    else if (difference === 'look') this.repaint();
  }

  /** Drops what this layer and those around it have worked out. */
  invalidate(): void {
    this.forget();
    for (let layer = this.parent; layer; layer = layer.parent) layer.forget();
    this.node.tree.revision++;
    this.node.tree.isDirty = true;
  }

  /** Drops the look of this layer and those around it, and keeps their layout. */
  repaint(): void {
    this.displayedFor = undefined;
    for (let layer = this.parent; layer; layer = layer.parent) layer.displayedFor = undefined;
    this.node.tree.isDirty = true;
  }

  forget(): void {
    this.answers = NO_ANSWERS;
    this.widthRange = this.heightRange = undefined;
    this.knownSpacing = this.knownToReport = this.displayedFor = this.displayed = undefined;
  }

  /** Sends an error to the view's nearest boundary, and lets this pass finish with a stand-in. */
  fail<T>(error: unknown, standIn: T): T {
    this.node.tree.fail(this.node, error);
    return standIn;
  }

  private answer(proposal: Proposal): Answer {
    const { revision } = this.node.tree;
    let answer = this.answers.find(proposal);
    if (answer) return answer.use(revision);
    try {
      answer = new Answer(proposal, this.measure(proposal), revision);
    } catch (error) {
      answer = new Answer(proposal, this.fail(error, ZERO_SIZE), revision);
    }
    this.answers = this.answers.with(answer);
    return answer;
  }
}
