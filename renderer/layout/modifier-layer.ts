import {
  across,
  along,
  oriented,
  UNSPECIFIED,
  type Axis,
  type Proposal,
  type Size,
} from '../values/index.js';
import type { Guide } from './guide.js';
import { Layer } from './layer.js';
import { CombiningKey, type LayoutValueKey } from './layout-value.js';
import type { LengthRange } from './length-range.js';
import { locate } from './locate.js';
import { place, type Placement } from './placement.js';
import type { Spacing } from './spacing.js';

/** A layer around one view. It passes everything through until a subclass says otherwise. */
export class ModifierLayer<Props = unknown> extends Layer<Props> {
  get inner(): Layer {
    return this.wrapped ?? this.node.base;
  }

  /** Whether the view is shown wherever the props say, which moves nothing else. */
  get movesInner(): boolean {
    return false;
  }

  /** Whether what the view is proposed follows from its own ideal size. */
  get followsIdealSize(): boolean {
    return false;
  }

  protected innerProposal(proposal: Proposal): Proposal {
    return proposal;
  }

  /** Whether a child is proposed a length on an axis even where this layer is proposed none. */
  imposesLength(child: Layer, axis: Axis): boolean {
    const thickness = across(axis, locate(this)?.proposal ?? UNSPECIFIED);
    const offer = this.innerProposal(oriented(axis, undefined, thickness));
    return child !== this.inner || along(axis, offer) !== undefined;
  }

  /** Guides pass out shifted by this placement. */
  protected placeInner(proposal: Proposal): Placement {
    return place(this.inner, this.innerProposal(proposal));
  }

  protected measure(proposal: Proposal): Size {
    return this.inner.size(this.innerProposal(proposal));
  }

  /** Whether no subclass has a say in its size, which then need not be kept here too. */
  private get passesSize(): boolean {
    const { prototype } = ModifierLayer;
    return this.measure === prototype.measure && this.innerProposal === prototype.innerProposal;
  }

  protected override sizeAtHand(proposal: Proposal): Size | undefined {
    return this.passesSize ? this.inner.size(proposal) : undefined;
  }

  protected override findRange(axis: Axis, thickness: number | undefined): LengthRange {
    return this.passesSize
      ? this.inner.lengthRange(axis, thickness)
      : super.findRange(axis, thickness);
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    return [this.placeInner(proposal)];
  }

  override declaresGuide(guide: Guide): boolean {
    return this.inner.declaresGuide?.(guide) ?? false;
  }

  protected override findGuide(proposal: Proposal, guide: Guide): number | undefined {
    return this.guideThrough(this.placeInner(proposal), this.size(proposal), guide);
  }

  protected override findSpacing(): Spacing {
    return this.inner.spacing;
  }

  /** `zIndex` orders a view among its siblings, not against its own background. */
  protected override zIndexOf(): number {
    return 0;
  }

  override get children(): readonly Layer[] {
    return [this.inner];
  }

  override get priority(): number {
    return this.inner.priority;
  }

  override get axis(): Axis | undefined {
    return this.parent?.axis;
  }

  override value<Value>(key: LayoutValueKey<Value>): Value {
    return this.inner.value(key);
  }
}

/** A modifier that gives its view another size, and so hides how the view wants to be sized. */
export class SizingLayer<Props = unknown> extends ModifierLayer<Props> {
  override get priority(): number {
    return 0;
  }
}

/** A modifier that only draws, so that new props leave layout alone. */
export class PaintingLayer<Props = unknown> extends ModifierLayer<Props> {
  protected override didChange(): void {
    this.repaint();
  }
}

/** A modifier that only holds handlers. It reads them when they are due, so new ones cost nothing. */
export class ListeningLayer<Props = unknown> extends ModifierLayer<Props> {
  protected override didChange(): void {
    // Nothing that was worked out depends on the handlers.
  }
}

/** Gives a view a value for its container to read. */
export class ValueLayer extends ModifierLayer<{ key: LayoutValueKey<unknown>; value: unknown }> {
  override value<Value>(key: LayoutValueKey<Value>): Value {
    if (key !== this.props.key) return this.inner.value(key);
    const own = this.props.value as Value;
    if (!(key instanceof CombiningKey)) return own;
    const combining = key as CombiningKey<Value>;
    return combining.combine(this.inner.value(combining), own);
  }
}
