import { useLayoutEffect, useState } from 'react';
import {
  findAncestor,
  Layer,
  ListeningLayer,
  type LayerOwner,
  type Link,
} from '../../renderer/layout/index.js';
import { modifier, type Modifier } from './modifier.js';

interface LayerRef {
  current: Layer | undefined;
}

class RefLayer extends ListeningLayer<LayerRef> {
  constructor(node: LayerOwner, link: Link<LayerRef>) {
    super(node, link);
    link.props.current = this;
  }

  override update(link: Link<LayerRef>): void {
    this.relink(link);
  }
}

/** Gives a component a layer of one of its views, once that view has the modifier. */
export function useLayer(): [LayerRef, Modifier] {
  return useState((): [LayerRef, Modifier] => {
    const ref: LayerRef = { current: undefined };
    return [ref, modifier('ref', (chain) => chain.wrap(RefLayer, ref))];
  })[0];
}

/** A modifier has no state of its own, so it calls on the component in its slot. */
export interface Relaying<Handlers> extends Layer {
  relay: Handlers | undefined;
}

/** Hands some handlers to the nearest layer of a class around the view that gets the modifier. */
export function useRelay<Handlers>(
  Class: new (...parts: never[]) => Relaying<Handlers>,
  handlers: Handlers,
): Modifier {
  const [ref, marker] = useLayer();
  useLayoutEffect(() => {
    const owner = ref.current && findAncestor(ref.current, (layer) => layer instanceof Class);
    if (owner) owner.relay = handlers;
  });
  return marker;
}
