import { CoordinateSpaceLayer } from '../../renderer/layout/index.js';
import { show } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Names the view's coordinates, so that views inside can ask for `proxy.frame({ named })`.
 * @example <ZStack modifiers={[coordinateSpace('board')]}>…</ZStack>
 */
export const coordinateSpace = defineModifier('coordinateSpace', (chain, name: string) => {
  const given: unknown = name;
  if (typeof given !== 'string') {
    throw chain.check.error(`the name is ${show(name)}`, 'Pass a string.');
  }
  chain.wrap(CoordinateSpaceLayer, name);
});
