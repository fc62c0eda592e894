import { Component } from 'react';
import { frame, Rectangle, testID } from 'quoin';

export const PAINTERS = ['dom', 'canvas'];

/** Always answers this size. */
export const Box = ({ w, h, id, modifiers }) => (
  <Rectangle modifiers={[frame({ width: w, height: h }), id && testID(id), modifiers]} />
);

/** Takes whatever it is proposed. */
export const Fill = ({ id, modifiers }) => <Rectangle modifiers={[id && testID(id), modifiers]} />;

/** Takes the proposed width, kept between two bounds. */
export const Band = ({ min, max, h = 10, id, modifiers }) => (
  <Rectangle
    modifiers={[frame({ minWidth: min, maxWidth: max, height: h }), id && testID(id), modifiers]}
  />
);

const round = (value) => Math.round(value * 100) / 100 + 0;

/** A frame as [x, y, width, height], to two places. */
export const brief = ({ x, y, width, height }) => [x, y, width, height].map(round);

/** The frames of some ids in a result of `layout`, by id. */
export const frames = (result, ...ids) =>
  Object.fromEntries(ids.map((id) => [id, brief(result.frame(id))]));

/** An error boundary that works on either side of a Host. */
export class Boundary extends Component {
  state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  componentDidCatch(error, info) {
    this.props.onError?.(error);
    this.props.onStack?.(info.componentStack);
  }

  render() {
    return this.state.hasFailed ? (this.props.fallback ?? null) : this.props.children;
  }
}

/** The whole numbers from `start` up to `end`. */
export const range = (start, end) => Array.from({ length: end - start }, (_, i) => start + i);
