import { SizingLayer } from '../../renderer/layout/index.js';
import { takeProposal, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

interface TrackPlace {
  /** From 0, against the leading end, to 1, against the trailing end. */
  readonly position: number;
  /** The part of the track's width that the view is proposed. */
  readonly share: number;
}

class TrackLayer extends SizingLayer<TrackPlace> {
  protected override measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override placeInner(proposal: Proposal) {
    const size = this.size(proposal);
    const offer = { width: size.width * this.props.share, height: size.height };
    const { width, height } = this.inner.size(offer);
    const x = (size.width - width) * this.props.position;
    return this.placeIn(size, this.inner, offer, x, (size.height - height) / 2);
  }
}

/** Takes the proposal as a track, and puts a thumb or a fill on it. Nothing has to be measured first. */
export const alongTrack = defineModifier(
  'track',
  (chain, { position = 0, share = 1 }: Partial<TrackPlace>) =>
    chain.wrap(TrackLayer, { position, share }),
);
