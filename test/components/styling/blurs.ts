import { vi } from 'vitest';
import { showInHost } from '../../support/in-host.tsx';

/** The elements that blur what is behind them. jsdom drops that style, so it is caught as it is set. */
export function blursOf(views, props) {
  const spy = vi.spyOn(CSSStyleDeclaration.prototype, 'setProperty');
  const { container } = showInHost(views, props);
  const { calls, contexts } = spy.mock;
  const filters = new Map(
    calls.flatMap(([name, value], index) =>
      name === 'backdrop-filter' ? [[contexts[index], value]] : [],
    ),
  );
  spy.mockRestore();
  return [...container.querySelectorAll('div')]
    .map((element) => ({ element, style: element.style, filter: filters.get(element.style) }))
    .filter(({ filter }) => filter);
}
