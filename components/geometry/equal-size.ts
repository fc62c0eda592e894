import {
  findAncestor,
  locate,
  ModifierLayer,
  toGuidePair,
  type Alignment,
  type GuidePair,
  type Layer,
  type Observer,
} from '../../renderer/layout/index.js';
import {
  across,
  along,
  oriented,
  show,
  UNSPECIFIED,
  type Axis,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { BoxLayer } from '../frames/frame-layers.js';

export interface EqualSizeOptions {
  /**
   * Tells several sets of views in one container apart, such as the columns of a table.
   * @default one set for all
   */
  group?: string;
  /**
   * Where the view lies in its frame.
   * @default 'center'
   */
  alignment?: Alignment;
}

interface Membership {
  axis: Axis;
  group: string;
  alignment: GuidePair;
}

class MemberLayer extends BoxLayer<Membership> implements Observer {
  override readonly observer = this;
  /** The longest that any member of the set needs. */
  private shared: number | undefined = undefined;

  get set(): string {
    return `${this.props.axis} ${this.props.group}`;
  }

  /** The ideal width, or the height at the width that the view has. Neither depends on `shared`. */
  get need(): number {
    if (this.props.axis === 'horizontal') return this.inner.size(UNSPECIFIED).width;
    const placement = locate(this);
    if (!placement) return 0;
    return this.inner.size({ width: placement.proposal.width, height: undefined }).height;
  }

  /** Returns whether that changed the layout. */
  take(shared: number | undefined): boolean {
    if (shared === this.shared) return false;
    this.shared = shared;
    this.invalidate();
    return true;
  }

  observe(): undefined {
    if (findAncestor(this, (layer) => layer instanceof EqualSizeContainerLayer)) return;
    throw this.check.error(
      'no container says which views to match',
      'Give a view that holds them all the modifier equalSizeContainer().',
    );
  }

  protected get constrains() {
    return oriented(this.props.axis, true, false);
  }

  protected override innerProposal(proposal: Proposal): Proposal {
    const { axis } = this.props;
    if (this.shared === undefined) return proposal;
    const length = Math.min(along(axis, proposal) ?? Infinity, this.shared);
    return oriented(axis, length, across(axis, proposal));
  }

  protected override measure(proposal: Proposal): Size {
    const { axis } = this.props;
    const offer = this.innerProposal(proposal);
    // Text that is cut to a height changes its width, which would in turn change `need`.
    const size = this.inner.size(axis === 'vertical' ? { ...offer, height: undefined } : offer);
    return oriented(axis, along(axis, offer) ?? along(axis, size), across(axis, size));
  }

  protected override finalProposal(proposal: Proposal): Proposal {
    return this.size(proposal);
  }
}

class EqualSizeContainerLayer extends ModifierLayer<undefined> implements Observer {
  override readonly observer = this;

  adjust(): boolean {
    const members = findMembers(this.inner);
    const longest = new Map<string, number>();
    for (const { set, need } of members) longest.set(set, Math.max(longest.get(set) ?? 0, need));
    return members.map((member) => member.take(longest.get(member.set))).includes(true);
  }
}

function findMembers(layer: Layer, found: MemberLayer[] = []): MemberLayer[] {
  if (!layer.reports || layer instanceof EqualSizeContainerLayer) return found;
  if (layer instanceof MemberLayer) found.push(layer);
  for (const child of layer.activeChildren) findMembers(child, found);
  return found;
}

function member(chain: Chain, axis: Axis, options: EqualSizeOptions): void {
  const { check } = chain;
  const { group = '', alignment } = check.options(options, ['group', 'alignment']);
  const given: unknown = group;
  if (typeof given !== 'string') throw check.error(`group is ${show(group)}`, 'Pass a string.');
  chain.wrap(MemberLayer, { axis, group, alignment: toGuidePair(alignment, check) });
}

/**
 * Puts the view in a frame as wide as the widest such view in the nearest `equalSizeContainer`.
 * Where a row is too short for that, its members shrink evenly.
 * @example <Text modifiers={[equalWidth(), padding(), background('yellow')]}>OK</Text>
 */
export const equalWidth = defineModifier('equalWidth', (chain, options: EqualSizeOptions = {}) =>
  member(chain, 'horizontal', options),
);

/**
 * Puts the view in a frame as tall as the tallest such view in the nearest `equalSizeContainer`.
 * @example <Text modifiers={[equalHeight({ alignment: 'top' }), background('yellow')]}>…</Text>
 */
export const equalHeight = defineModifier('equalHeight', (chain, options: EqualSizeOptions = {}) =>
  member(chain, 'vertical', options),
);

/**
 * Matches the views inside that have `equalWidth` or `equalHeight`, however deep they lie.
 * @example <HStack modifiers={[equalSizeContainer()]}>…</HStack>
 */
export const equalSizeContainer = defineModifier('equalSizeContainer', (chain) =>
  chain.wrap(EqualSizeContainerLayer, undefined),
);
