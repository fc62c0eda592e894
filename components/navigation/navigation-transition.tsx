import { useContext } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import type { Check } from '../../renderer/values/index.js';
import { Transition, transition } from '../animation/transition.js';
import { toText } from '../core/flag.js';
import { checkIdentity, type Identity } from '../core/identity.js';
import { defineModifier } from '../core/modifier.js';
import { SetTransitionContext } from '../presentation/contexts.js';
import { declare } from '../presentation/presented.js';
import { keepsPlaceKey } from './pages-layer.js';
import { ZoomLayer, ZoomSourceLayer } from './zoom-layer.js';

export interface MatchedTransitionSourceOptions {
  /**
   * Keeps the ids of one component apart from those of others. React's `useId()` makes one.
   * @default one for the whole Host
   */
  in?: string;
}

export interface NavigationTransitionOptions extends MatchedTransitionSourceOptions {
  /** The id of a `matchedTransitionSource`. A zoom needs it. */
  sourceID?: Identity;
}

const keyOf = (id: unknown, namespace: string | undefined, check: Check) =>
  JSON.stringify([checkIdentity(id, check), toText('in', namespace ?? '', check)]);

const zoomed = defineModifier('navigationTransition', (chain, source: string, progress: number) =>
  chain.wrap(ZoomLayer, { source, progress }),
);

const zooming = defineModifier('navigationTransition', (chain, source: string) => {
  const zoom = Transition.modifier({ active: [zoomed(source, 0)], identity: [zoomed(source, 1)] });
  chain.carry(keepsPlaceKey, true);
  chain.apply(transition(zoom.animation(Animation.smooth({ duration: 0.45 }))));
});

function AskForZoom({ source }: { source: string }): null {
  const setTransition = useContext(SetTransitionContext);
  useFirstFrameEffect(() => {
    setTransition?.(zooming(source));
    return () => setTransition?.(undefined);
  }, [setTransition, source]);
  return null;
}

/**
 * Names a view, such as a tile, for a page or a sheet to zoom from and back to.
 * @example <NavigationLink value={id} modifiers={[matchedTransitionSource(id)]}>…</NavigationLink>
 */
export const matchedTransitionSource = defineModifier(
  'matchedTransitionSource',
  (chain, id: Identity, options: MatchedTransitionSourceOptions = {}) => {
    const { check } = chain;
    chain.wrap(ZoomSourceLayer, keyOf(id, check.options(options, ['in']).in, check));
  },
);

/**
 * Sets how the pushed page, the sheet or the cover that the view is in comes and goes. A `'zoom'` grows
 * from a `matchedTransitionSource`, or from the middle if there is none with its id.
 * @example <Photo modifiers={[navigationTransition('zoom', { sourceID: id })]} />
 */
export const navigationTransition = defineModifier(
  'navigationTransition',
  (chain, style: 'automatic' | 'zoom', options: NavigationTransitionOptions = {}) => {
    const { check } = chain;
    const { sourceID, in: namespace } = check.options(options, ['sourceID', 'in']);
    const isZoom = check.lookUp('the style', style, { automatic: false, zoom: true });
    if (isZoom && sourceID === undefined)
      throw check.error('sourceID is undefined', 'Pass the id of a matchedTransitionSource().');
    declare(chain, isZoom && <AskForZoom source={keyOf(sourceID, namespace, check)} />);
  },
);
