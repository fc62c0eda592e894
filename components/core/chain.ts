import type { ReactElement, ReactNode } from 'react';
import {
  ValueLayer,
  type LayerClass,
  type LayoutValueKey,
  type Link,
} from '../../renderer/layout/index.js';
import {
  show,
  type Check,
  type Environment,
  type EnvironmentKey,
} from '../../renderer/values/index.js';
import {
  flattenModifiers,
  isModifier,
  isViewModifier,
  type Modifier,
  type Modifiers,
  type ViewModifierData,
} from './modifier.js';
import { scopeOf, type PendingModifier, type Scope } from './scope.js';
import { slotElement, slotName } from './slot.js';

/** What a modifier sees of the view that it is applied to, and what it can do to it. */
export interface Chain {
  /** The environment just outside the modifier. What the modifier leaves here holds inside it. */
  environment: Environment;
  /** That of the modifier. */
  readonly name: string;
  readonly check: Check;
  /** Whether the modifier is written on a view of this name. */
  isOn(view: string): boolean;
  /** Applies another modifier, as part of this one. */
  apply(other: Modifier): void;
  /** Puts a layer around the view. */
  wrap<Props>(Layer: LayerClass<Props>, props: Props): void;
  /** Puts a layer around the view that has a view of its own to lay out. */
  wrapWithContent<Props>(Layer: LayerClass<Props>, props: Props, content: ReactNode): void;
  /** Changes the environment of the view and of all inside it. */
  inherit<Value>(key: EnvironmentKey<Value>, value: Value): void;
  /** Gives the view a value for its container to read. */
  carry<Value>(key: LayoutValueKey<Value>, value: Value): void;
}

/** Applies modifiers from the outside in, which is the way that the environment flows. */
class ChainBuilder implements Chain {
  /** Outermost first. */
  readonly links: (Link | undefined)[] = [];
  private contents: { index: number; content: ReactNode }[] | undefined = undefined;
  check: Check;
  goesAroundRow = false;
  hasViewModifier = false;
  name = '';

  constructor(
    public environment: Environment,
    private readonly viewCheck: Check,
  ) {
    this.check = viewCheck;
  }

  isOn(view: string): boolean {
    return this.viewCheck.subject === `<${view}>`;
  }

  apply(entry: unknown): void {
    if (Array.isArray(entry)) {
      for (let index = entry.length - 1; index >= 0; index--) this.apply(entry[index]);
    } else if (isModifier(entry)) {
      const { definition } = entry.type;
      this.name = definition.name;
      if (definition.Body) this.hasViewModifier = true;
      this.check = this.viewCheck.within(definition.name);
      definition.apply(this, ...entry.args);
    } else if (entry) {
      const remedy = 'Call each modifier, as in modifiers={[padding(), opacity(0.5)]}.';
      throw this.viewCheck.error(`modifiers holds ${show(entry)}`, remedy);
    } else this.links.push(undefined);
  }

  wrap<Props>(Layer: LayerClass<Props> & Link['Layer'], props: Props): void {
    const { name, environment, check } = this;
    if (Layer.rowPart === 'around') this.goesAroundRow = true;
    this.links.push({ name, Layer, props, environment, check, slot: undefined });
  }

  wrapWithContent<Props>(Layer: LayerClass<Props>, props: Props, content: ReactNode): void {
    (this.contents ??= []).push({ index: this.links.length, content });
    this.wrap(Layer, props);
  }

  inherit<Value>(key: EnvironmentKey<Value>, value: Value): void {
    this.environment = this.environment.with(key, value);
  }

  carry<Value>(key: LayoutValueKey<Value>, value: Value): void {
    this.wrap(ValueLayer, { key, value });
  }

  /** Gives each link that has content a slot. Returns the slots' elements, innermost first. */
  fillSlots(owner: string): ReactElement[] | undefined {
    const { links, contents } = this;
    if (!contents) return undefined;
    const slots: ReactElement[] = [];
    for (const { index, content } of contents.toReversed()) {
      const link = links[index];
      if (!link) continue;
      const slot = slotName(`${owner}/${link.name}`, content, slots);
      slots.push(slotElement((links[index] = { ...link, slot }), content));
    }
    return slots;
  }
}

/** A swipe moves all of a row, although it is written on the view inside that. */
function aroundRow(links: Scope['links']): Scope['links'] {
  const row = links.findIndex((link) => link?.Layer.rowPart === 'row');
  const moves = (link: Link | undefined, index: number) =>
    index < row && link?.Layer.rowPart === 'around';
  const staying = links.filter((link, index) => !moves(link, index));
  const moved = links.filter(moves);
  return staying.toSpliced(row + 1 - moved.length, 0, ...moved);
}

/** The scope just inside some modifiers. Its links are theirs, and then those that it inherited. */
export function applyModifiers(
  outer: Scope,
  modifiers: Modifiers | undefined,
  check: Check,
  /** Keeps the names of a Group's slots apart from those of each view that it gives them to. */
  owner = '',
): Scope {
  if (!modifiers) return outer;
  const builder = new ChainBuilder(outer.environment, check);
  builder.apply(modifiers);
  const slots = builder.fillSlots(owner);
  const { environment, links: own } = builder;
  const links = own.length > 0 ? [...own.reverse(), ...outer.links] : outer.links;
  return {
    environment,
    links: builder.goesAroundRow ? aroundRow(links) : links,
    slots: slots ? [...slots, ...outer.slots] : outer.slots,
    groupDepth: outer.groupDepth + 1,
    isLazy: outer.isLazy,
    isInText: outer.isInText,
    pending: outer.pending
      ? { ...outer.pending, inner: [modifiers, outer.pending.inner] }
      : builder.hasViewModifier
        ? splitAtViewModifier(outer, modifiers, check, owner)
        : undefined,
  };
}

function splitAtViewModifier(
  outer: Scope,
  modifiers: Modifiers,
  check: Check,
  owner: string,
): PendingModifier {
  const entries = flattenModifiers(modifiers);
  const index = entries.findLastIndex(isViewModifier);
  return {
    outer: applyModifiers(outer, entries.slice(index + 1), check, owner),
    modifier: entries[index] as ViewModifierData,
    inner: entries.slice(0, index),
  };
}

/** For modifiers that go to no view, so that none of them can be a component. */
export function applyWithoutView(
  environment: Environment,
  modifiers: Modifiers | undefined,
  check: Check,
): Scope {
  const scope = applyModifiers(scopeOf(environment), modifiers, check);
  if (!scope.pending) return scope;
  throw check.error(
    `${scope.pending.modifier.type.definition.name}() was made by viewModifier(), and there is no view here for it`,
    'Pass built-in modifiers, or an array of them.',
  );
}
