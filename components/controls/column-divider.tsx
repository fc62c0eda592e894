import { useRef, type ReactElement } from 'react';
import { clamp } from '../../renderer/values/index.js';
import { element } from '../core/element.js';
import { onKeys, sideArrows } from '../core/key-table.js';
import type { ViewProps } from '../core/modifier.js';
import { useEnvironment } from '../environment/environment.js';
import { dragGesture } from '../events/continuous-gestures.js';
import { gesture } from '../events/gesture.js';
import { contentShape } from '../events/hit-testing.js';
import { frame } from '../frames/frame.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Rectangle } from '../shapes/shapes.js';
import type { WidthRange } from './column-width.js';

interface ColumnDividerProps extends ViewProps {
  label: string;
  /** The edge of its column that it lies on. */
  edge: 'leading' | 'trailing';
  width: number;
  range: WidthRange;
  onChange: (width: number) => void;
  /** @default true */
  isTabStop?: boolean;
}

const THICKNESS = 8;
export const KEY_STEP = 10;

/** The unseen handle on the edge of a column, which a drag or the arrow keys move. */
export function ColumnDivider(props: ColumnDividerProps): ReactElement {
  const { label, edge, width, range, onChange, isTabStop = true, modifiers } = props;
  const isEnabled = useEnvironment('isEnabled');
  const isMirrored = useEnvironment('layoutDirection') === 'rightToLeft';
  const start = useRef<number>(undefined);
  const outwards = edge === 'trailing' ? 1 : -1;
  const resize = (wanted: number) => onChange(clamp(Math.round(wanted), range.min, range.max));

  const drag = dragGesture({
    axis: 'horizontal',
    minimumDistance: 1,
    coordinateSpace: 'global',
    onChanged: ({ translation }) => resize((start.current ??= width) + outwards * translation.x),
    onEnded({ isCancelled }) {
      if (isCancelled) resize(start.current ?? width);
      start.current = undefined;
    },
  });
  const step = KEY_STEP * outwards;
  const keys = {
    ...sideArrows({ isMirrored }, width - step, width + step),
    Home: 0,
    End: range.max,
  };
  const keydown = onKeys({ isEnabled }, keys, resize);
  const attributes = {
    role: 'separator',
    tabindex: isEnabled ? (isTabStop ? '0' : '-1') : undefined,
    'aria-label': label,
    'aria-orientation': 'vertical',
    'aria-valuenow': String(Math.round(width)),
    'aria-valuemin': String(Math.round(range.min)),
    'aria-valuemax': String(Math.round(range.max)),
  };
  return (
    <Rectangle
      modifiers={[
        fill('clear'),
        frame({ width: THICKNESS }),
        contentShape(<Rectangle />),
        gesture(drag),
        element({ attributes, on: { keydown } }),
        modifiers,
      ]}
    />
  );
}
