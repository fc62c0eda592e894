import { ContainerLayer, type Placement } from '../../renderer/layout/index.js';
import {
  across,
  along,
  at,
  largest,
  oriented,
  TOLERANCE,
  UNSPECIFIED,
  type Axis,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';

/** A number of tracks, or as many as fit if each is at least `minimum` across. */
export type MasonryTracks = number | { readonly minimum: number };

export interface MasonryOptions {
  /** The axis that each track runs along. */
  readonly axis: Axis;
  readonly tracks: MasonryTracks;
  readonly gap: number;
  readonly trackGap: number;
}

const shortestOf = (ends: readonly number[]) =>
  ends.reduce((best, end, i) => (end < at(ends, best) - TOLERANCE ? i : best), 0);

/** An HMasonry or a VMasonry: each child goes to the end of the shortest track. */
export class MasonryLayer extends ContainerLayer<MasonryOptions> {
  protected measure(proposal: Proposal): Size {
    return this.deal(proposal).size;
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const { offer, corners } = this.deal(proposal);
    return corners.map(({ width: x, height: y }, i) =>
      this.placeIn(size, at(this.children, i), offer, x, y),
    );
  }

  private deal(proposal: Proposal) {
    const { axis, gap, trackGap } = this.props;
    const room = across(axis, proposal);
    const { count, breadth } = this.divide(room);
    const offer = oriented(axis, undefined, breadth);
    const ends = new Array<number>(Math.min(count, this.children.length)).fill(0);
    const corners = this.children.map((layer) => {
      const size = layer.size(offer);
      const track = shortestOf(ends);
      const start = at(ends, track);
      ends[track] = start + along(axis, size) + gap;
      const centred = (breadth - across(axis, size)) / 2;
      return oriented(axis, start, track * (breadth + trackGap) + centred);
    });
    const thickness = room ?? count * (breadth + trackGap) - trackGap;
    return { offer, corners, size: oriented(axis, Math.max(largest(ends) - gap, 0), thickness) };
  }

  /** Without room to divide, tracks are as broad as the broadest child would like. */
  private divide(room: number | undefined): { count: number; breadth: number } {
    const { axis, tracks, trackGap } = this.props;
    const isFixed = typeof tracks === 'number';
    if (room === undefined || room === Infinity) {
      const ideals = this.children.map((layer) => across(axis, layer.size(UNSPECIFIED)));
      if (isFixed) return { count: tracks, breadth: largest(ideals) };
      return { count: room ?? 1, breadth: largest(ideals, tracks.minimum) };
    }
    const count = isFixed
      ? tracks
      : Math.max(Math.floor((room + trackGap + TOLERANCE) / (tracks.minimum + trackGap)), 1);
    return { count, breadth: Math.max((room + trackGap) / count - trackGap, 0) };
  }
}
