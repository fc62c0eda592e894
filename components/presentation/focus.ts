import { useEffectEvent, useLayoutEffect } from 'react';
import { heirOf, isReachable, requestFocus } from '../../renderer/paint/index.js';
import type { ElementHandle } from '../core/element.js';
import { usePage } from './page-events.js';

/** The focused element, also inside a shadow root. The body counts as none. */
export function focusedElement(page: Document | undefined): HTMLElement | undefined {
  let focused = page?.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== page?.body ? (focused as HTMLElement) : undefined;
}

/** An element that had the focus, and the scopes that it is in. */
interface Origin {
  readonly element: HTMLElement;
  readonly scopes: readonly ElementHandle[];
  readonly findHeir: () => HTMLElement | undefined;
}

/** For each scope that is open: where the focus came from, and where to go if that is gone. */
const origins = new Map<ElementHandle, readonly Origin[]>();

function wayBackFrom(element: HTMLElement | undefined): Origin[] {
  if (!element) return [];
  const scopes = [...origins.keys()].filter((scope) => scope.element?.contains(element));
  return [
    { element, scopes, findHeir: heirOf(element) },
    ...scopes.flatMap((scope) => origins.get(scope) ?? []),
  ];
}

/** The elements of a scope that has closed stay in the page until the next frame. */
function firstLeft(way: readonly Origin[]): HTMLElement | undefined {
  for (const { element, scopes, findHeir } of way) {
    if (!scopes.every((scope) => origins.has(scope))) continue;
    const found = isReachable(element) ? element : findHeir();
    if (found) return found;
  }
  return undefined;
}

interface FocusScopeProps {
  scope: ElementHandle;
  /** With `false`, the focus is only given back. It is read once. */
  enters?: boolean | undefined;
  /** What to focus in the scope. By default, the scope's own element. */
  pick?: (scope: HTMLElement) => HTMLElement | undefined;
  /** Where the focus goes afterwards, if what had it is gone. */
  fallback?: () => HTMLElement | undefined;
}

/**
 * Moves the focus into an element, and gives it back on unmounting. Put it before the content, so
 * that a field that asks for the focus has the last word.
 */
export function FocusScope({ scope, enters = true, pick, fallback }: FocusScopeProps): null {
  const page = usePage();
  const enter = useEffectEvent(() => {
    if (enters) requestFocus(() => scope.element && (pick?.(scope.element) ?? scope.element));
    return fallback;
  });
  useLayoutEffect(() => {
    const way = wayBackFrom(focusedElement(page));
    origins.set(scope, way);
    const lastResort = enter();
    return () => {
      origins.delete(scope);
      const focused = focusedElement(page);
      if (focused && isReachable(focused) && !scope.element?.contains(focused)) return;
      // WebKit scrolls the page to the caret of a field that a key press takes away.
      if (focused?.matches('input, textarea')) focused.blur();
      const isClosed = () => !scope.element || !isReachable(scope.element);
      requestFocus(() => firstLeft(way) ?? (isClosed() ? lastResort?.() : undefined));
    };
  }, [scope, page]);
  return null;
}
