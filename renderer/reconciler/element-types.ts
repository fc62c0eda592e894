import { Check, show } from '../values/check.js';

const VIEW = 'quoin:';
const SLOT = 'quoin-slot:';
const TEXT = `${VIEW}Text`;

/** The host element type of a view. It carries the view's name, for messages about its children. */
export const viewType = (name: string): string => VIEW + name;

/** The host element type that holds the view inside a modifier. */
export const slotType = (modifier: string): string => SLOT + modifier;

/** What React tells a new node about the place where it will be. */
export interface Surroundings {
  readonly type: string;
}

export const ROOT_SURROUNDINGS: Surroundings = { type: viewType('Host') };

const nameOf = (type: string) => type.slice(type.indexOf(':') + 1);
const checkFor = ({ type }: Surroundings) =>
  new Check(type.startsWith(SLOT) ? `${nameOf(type)}()` : `<${nameOf(type)}>`);

/** Throws if an element cannot stand in these surroundings. Returns those of its own children. */
export function enter(surroundings: Surroundings, type: string): Surroundings {
  if (type.startsWith(SLOT)) return { type };
  if (!type.startsWith(VIEW)) {
    throw checkFor(surroundings).error(
      `<${type}> is a DOM element, not a Quoin view`,
      'Write a view such as <VStack> or <Text> instead, or move the element outside the <Host>.',
    );
  }
  if (surroundings.type === TEXT && type !== TEXT) {
    throw checkFor(surroundings).error(
      `<${nameOf(type)}> cannot be part of a text`,
      'Nest only strings and <Text>, and put other views beside it in an <HStack>.',
    );
  }
  return { type };
}

export function checkString(surroundings: Surroundings, text: string): void {
  if (surroundings.type === TEXT) return;
  throw checkFor(surroundings).error(
    `the string ${show(text)} is not a view`,
    'Wrap it in <Text>…</Text>.',
  );
}
