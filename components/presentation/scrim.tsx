import type { ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { transition, Transition } from '../animation/transition.js';
import type { ViewProps } from '../core/modifier.js';
import { useEnvironment } from '../environment/environment.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Rectangle } from '../shapes/shapes.js';
import { withOpacity } from '../styling/styles.js';

/** Dims what is behind a modal view. */
export function Scrim({ modifiers }: ViewProps): ReactElement {
  const alpha = useEnvironment('colorScheme') === 'dark' ? 0.5 : 0.25;
  const fade = Transition.opacity.animation(Animation.easeOut({ duration: 0.25 }));
  return <Rectangle modifiers={[fill(withOpacity('black', alpha)), modifiers, transition(fade)]} />;
}
