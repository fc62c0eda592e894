import {
  DEFAULT_GAP,
  SizingLayer,
  type Layer,
  type Placement,
} from '../../renderer/layout/index.js';
import {
  show,
  UNSPECIFIED,
  ZERO_SIZE,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { isInListKey } from '../core/row-keys.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { lineLimit } from '../text/paragraph-style.js';
import { Text } from '../text/text.js';
import { linkBadgeKey } from './keys.js';

/** Takes the proposed width, with the view at its leading edge and the badge at the trailing one. */
class BadgeLayer extends SizingLayer<undefined> {
  private get badge(): Layer | undefined {
    return this.node.slot(this.link.slot);
  }

  override get children(): readonly Layer[] {
    return this.badge ? [this.inner, this.badge] : [this.inner];
  }

  /** A long badge leaves half of the row to the view. */
  private badgeProposal({ width }: Proposal): Proposal {
    return width === undefined ? UNSPECIFIED : { width: width / 2, height: undefined };
  }

  private badgeSize(proposal: Proposal): Size {
    return this.badge?.size(this.badgeProposal(proposal)) ?? ZERO_SIZE;
  }

  protected override innerProposal(proposal: Proposal): Proposal {
    const { width, height } = proposal;
    const taken = this.badgeSize(proposal).width + DEFAULT_GAP;
    return { width: width && Math.max(0, width - taken), height };
  }

  protected override measure(proposal: Proposal): Size {
    const [view, badge] = [super.measure(proposal), this.badgeSize(proposal)];
    return {
      width: Math.max(view.width + DEFAULT_GAP + badge.width, proposal.width ?? 0),
      height: Math.max(view.height, badge.height),
    };
  }

  protected override placeInner(proposal: Proposal): Placement {
    return this.placeAt(this.inner, this.innerProposal(proposal), this.size(proposal), 0);
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { badge } = this;
    const view = this.placeInner(proposal);
    if (!badge) return [view];
    const size = this.size(proposal);
    const x = size.width - this.badgeSize(proposal).width;
    return [view, this.placeAt(badge, this.badgeProposal(proposal), size, x)];
  }

  private placeAt(layer: Layer, offer: Proposal, size: Size, x: number): Placement {
    return this.placeIn(size, layer, offer, x, (size.height - layer.size(offer).height) / 2);
  }
}

const showing = defineModifier('badge', (chain, text: string) =>
  chain.wrapWithContent(
    BadgeLayer,
    undefined,
    <Text modifiers={[foregroundStyle('secondary'), lineLimit(1)]}>{text}</Text>,
  ),
);

/**
 * Shows a count or a short text at the trailing end of a List's row. 0 and `null` show nothing.
 * @example <Label icon={Inbox} modifiers={[badge(unread)]}>Inbox</Label>
 */
export const badge = defineModifier('badge', (chain, value: number | string | null | undefined) => {
  const { check, environment } = chain;
  const given: unknown = value ?? '';
  if (typeof given !== 'string' && typeof given !== 'number')
    throw check.error(`the badge is ${show(value)}`, 'Pass a number or a string.');
  if (typeof given === 'number') check.number('the count', given);
  if (chain.isOn('Tab')) check.warn('on a tab', 'it is for rows', 'Pass the prop badge instead.');
  if (!given || !environment.get(isInListKey)) return;
  const shown = showing(String(given));
  // A link shows it itself, before its chevron and as part of its name.
  if (chain.isOn('NavigationLink')) chain.inherit(linkBadgeKey, shown);
  else chain.apply(shown);
});
