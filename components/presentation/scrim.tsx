import type { ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { transition, Transition } from '../animation/transition.js';
import type { ViewProps } from '../core/modifier.js';
import { useEnvironment } from '../environment/environment.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Rectangle } from '../shapes/shapes.js';

/** Dims what is behind a modal view. */
export function Scrim({ modifiers }: ViewProps): ReactElement {
  const alpha = useEnvironment('colorScheme') === 'dark' ? 0.5 : 0.25;
  const fade = Transition.opacity.animation(Animation.easeOut({ duration: 0.25 }));
  return <Rectangle modifiers={[fill(`rgb(0 0 0 / ${alpha})`), modifiers, transition(fade)]} />;
}
