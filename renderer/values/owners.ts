import { createElement } from 'react';

/** React's record of an element. Only a development build says whose JSX it is in. */
export interface Fiber {
  readonly type?: unknown;
  readonly return?: Fiber | null;
  readonly _debugOwner?: Fiber | null;
}

/** Enough to get from the parts of any view to the component that uses it. */
const MOST_OWNERS = 8;

/** What React is rendering, if it is. A new element is the only thing that tells. */
export const renderingFiber = (): Fiber | undefined =>
  (createElement('div') as { _owner?: Fiber | null })._owner ?? undefined;

function nameOf(type: unknown): string | undefined {
  const { displayName, name, render } = Object(type) as Partial<Record<string, unknown>>;
  const given = displayName ?? name;
  if (typeof given === 'string') return given || undefined;
  return render === undefined ? undefined : nameOf(render);
}

/** The components whose JSX leads to a fiber, the nearest first. Those inside `view` are left out. */
export function ownersOf(fiber: Fiber | undefined, view: string | undefined): string[] {
  if (fiber?._debugOwner === undefined) return [];
  // A portal is no element, and so has no owner of its own.
  if (!fiber.type && !fiber._debugOwner) return ownersOf(fiber.return ?? undefined, view);
  const names: string[] = [];
  for (let each: Fiber | null | undefined = fiber; each; each = each._debugOwner) {
    const name = typeof each.type === 'string' ? undefined : nameOf(each.type);
    // A view may be two components of one name.
    if (name !== undefined && (name !== view || name !== names.at(-1))) names.push(name);
  }
  const start = view === undefined ? 0 : names.indexOf(view) + 1;
  return names.slice(start, start + MOST_OWNERS);
}
