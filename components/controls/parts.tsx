import type { ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import type { ShapeStyle, Size } from '../../renderer/values/index.js';
import type { ViewProps } from '../core/modifier.js';
import { shadow } from '../effects/filters.js';
import { frame } from '../frames/frame.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Capsule } from '../shapes/shapes.js';
import { overlay } from '../styling/background.js';
import { alongTrack } from './along-track.js';

/** How a thumb moves to a new place. */
export const SLIDE = Animation.snappy({ duration: 0.3 });

export const THUMB: Size = { width: 37, height: 24 };
export const thumbShadow = shadow({ color: '#0003', radius: 2, y: 1 });

/** The white thumb of a switch or a slider. */
export const Thumb = ({ position }: { position: number }): ReactElement => (
  <Capsule modifiers={[fill('white'), thumbShadow, frame(THUMB), alongTrack({ position })]} />
);

interface BarProps extends ViewProps {
  share: number;
  tint: ShapeStyle;
  height: number;
}

/** A grey track, of which a share is tinted. */
export function Bar({ share, tint, height, modifiers }: BarProps): ReactElement {
  const filled = <Capsule modifiers={[fill(tint), alongTrack({ share })]} />;
  const size = frame({ idealWidth: 160, height });
  return <Capsule modifiers={[fill('fill'), overlay(filled), size, modifiers]} />;
}
