import type { ReactElement } from 'react';
import { layoutDirectionKey } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { rotationEffect } from '../effects/transforms.js';
import { stroke, trim } from '../shapes/shape-modifiers.js';
import { Circle } from '../shapes/shapes.js';
import { ZStack } from '../stacks/stacks.js';

/** A dial runs as a clock does in every language. */
export const clockwise = defineModifier('ring', (chain) =>
  chain.inherit(layoutDirectionKey, 'leftToRight'),
);

/** A grey ring, of which a share is tinted from the top. */
export const Ring = ({ share, lineWidth }: { share: number; lineWidth: number }): ReactElement => (
  <ZStack modifiers={[clockwise()]}>
    <Circle modifiers={[stroke('fill', { lineWidth })]} />
    <Circle
      modifiers={[
        trim({ to: share }),
        stroke('tint', { lineWidth, lineCap: 'round' }),
        rotationEffect(-90),
      ]}
    />
  </ZStack>
);
