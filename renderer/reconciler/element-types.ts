import type { FunctionComponent, PropsWithChildren } from 'react';
import { MOST_NESTED_VIEWS, type NodeDescription } from '../tree/index.js';
import { BoundedCache, Check, show } from '../values/index.js';

const VIEW = 'quoin:';
const SLOT = 'quoin-slot:';
const TEXT = `${VIEW}Text`;
/** A Link in a text is a Text too. */
const INLINE = [TEXT, `${VIEW}Icon`, `${VIEW}Image`];

/** A host type is a string, but JSX knows only the DOM's, so it is told of a component. */
type HostType = FunctionComponent<PropsWithChildren<NodeDescription>>;

const viewTypes = new BoundedCache(256, (name: string) => VIEW + name);

/** The host element type of a view. It carries the view's name, for messages about its children. */
export const viewType = (name: string) => viewTypes.get(name) as unknown as HostType;

/** The host element type that holds the view inside a modifier. */
export const slotType = (modifier: string): string => SLOT + modifier;

/** What React tells a new node about the place where it will be. */
export interface Surroundings {
  readonly type: string;
  /** How many views are around it. */
  readonly depth: number;
}

export const ROOT_SURROUNDINGS: Surroundings = { type: `${VIEW}Host`, depth: 0 };

const nameOf = (type: string) => type.slice(type.indexOf(':') + 1);
const checkFor = ({ type }: Surroundings) =>
  new Check(type.startsWith(SLOT) ? `${nameOf(type)}()` : `<${nameOf(type)}>`);

/** Throws if an element cannot stand in these surroundings. Returns those of its own children. */
export function enter(surroundings: Surroundings, type: string): Surroundings {
  if (type.startsWith(SLOT)) return { type, depth: surroundings.depth };
  if (!type.startsWith(VIEW)) {
    throw checkFor(surroundings).error(
      `<${type}> is a DOM element, not a Quoin view`,
      'Write a view such as <VStack> or <Text> instead, or put the element in a <DOMView>. A layout’s pages are DOM content too: write <DOMView>{children}</DOMView>.',
    );
  }
  if (surroundings.type === TEXT && !INLINE.includes(type)) {
    throw checkFor(surroundings).error(
      `<${nameOf(type)}> cannot be part of a text`,
      'Nest only strings, <Text>, <Link>, <Icon> and <Image>, and put other views beside it in an <HStack>.',
    );
  }
  const inner = { type, depth: surroundings.depth + 1 };
  if (inner.depth <= MOST_NESTED_VIEWS) return inner;
  throw checkFor(inner).error(
    `views are nested ${inner.depth} deep here, and the limit is ${MOST_NESTED_VIEWS}`,
    'Look for a component that renders itself without end, or show deep data as a flat list.',
  );
}

export function checkString(surroundings: Surroundings, text: string): void {
  if (surroundings.type === TEXT) return;
  throw checkFor(surroundings).error(
    `the string ${show(text)} is not a view`,
    'Wrap it in <Text>…</Text>.',
  );
}
