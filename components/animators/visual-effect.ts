import {
  geometryOf,
  Layer,
  ListeningLayer,
  PassingChain,
  playedValue,
  withTimeline,
  type GeometryProxy,
  type Link,
  type Observer,
} from '../../renderer/layout/index.js';
import { equal, show, type Proposal } from '../../renderer/values/index.js';
import { applyWithoutView } from '../core/chain.js';
import { defineModifier, isModifier, type Modifiers } from '../core/modifier.js';

export const MOVING_EFFECTS = ['offset', 'scaleEffect', 'rotationEffect', 'rotation3DEffect'];

const EFFECTS = [
  ...MOVING_EFFECTS,
  'opacity',
  'blur',
  'brightness',
  'contrast',
  'grayscale',
  'hueRotation',
  'saturation',
  'blendMode',
];

/** The links of some modifiers, which may only change how a layer looks. */
export function effectLinks({ environment, check }: Layer, modifiers: Modifiers): Link[] {
  const given: unknown = modifiers;
  if (!Array.isArray(given))
    throw check.error(`the function gave ${show(given)}`, 'Return a list of modifiers.');
  for (const each of given.flat(Infinity) as unknown[]) {
    const name = isModifier(each) && each.type.definition.name;
    if (name && !EFFECTS.includes(name))
      throw check.error(`${name}() is no visual effect`, `Use ${EFFECTS.join(', ')}.`);
  }
  return applyWithoutView(environment, modifiers, check).links.filter((link) => link !== undefined);
}

const valuesOf = (links: readonly Link[]) => links.map(({ name, props }) => [name, props]);

/** Paints a view with effects that follow from the finished layout. React has no part in that. */
export abstract class LateEffectLayer<Props> extends ListeningLayer<Props> implements Observer {
  override readonly observer = this;
  private readonly chain = new PassingChain();
  private links: readonly Link[] = [];

  protected abstract findLinks(): readonly Link[];

  protected override didChange(): void {
    this.repaint();
  }

  observe(): undefined {
    const links = this.findLinks();
    if (!equal(valuesOf(links), valuesOf(this.links))) this.repaint();
    this.links = links;
  }

  protected override paint(proposal: Proposal) {
    // The chain's layers remember nothing, so their numbers animate here.
    const links = this.links.map((link, index) => {
      const name = `${link.name} ${index}`;
      const kind = MOVING_EFFECTS.includes(link.name) ? 'motion' : 'fade';
      return withTimeline(link, playedValue(this, name, link.props, kind));
    });
    return this.chain.display(this, this.inner, proposal, links);
  }
}

class VisualEffectLayer extends LateEffectLayer<(proxy: GeometryProxy) => Modifiers> {
  protected findLinks(): Link[] {
    const proxy = geometryOf(this);
    return proxy ? effectLinks(this, this.props(proxy)) : [];
  }
}

/**
 * Gives a view effects that depend on its size or its place, such as `offset`, `scaleEffect`, `opacity`
 * and `blur`. They follow scrolling with no render, and leave the layout alone.
 * @example visualEffect((proxy) => [offset({ y: Math.max(0, -proxy.frame('scrollView').y) / 2 })])
 */
export const visualEffect = defineModifier(
  'visualEffect',
  (chain, effect: (proxy: GeometryProxy) => Modifiers) =>
    chain.wrap(VisualEffectLayer, chain.check.callback('the effect', effect)),
);
