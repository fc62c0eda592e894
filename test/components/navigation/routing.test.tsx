import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import path from 'node:path';
import { createMemoryRouter, createRoutesFromElements, Route, RouterProvider } from 'react-router';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { writeExamples } from '../../support/routing-guide.ts';
import { PAINTERS } from '../../support/views.tsx';

const folder = path.resolve('.bundles/routing');
await writeExamples(folder, /^\w+\.jsx$/);
const { Recipes } = await import(`${folder}/recipes.jsx`);
const { notesRoute } = await import(`${folder}/notes.jsx`);

function openAt(address) {
  const routes = createRoutesFromElements(
    <>
      <Route path="/recipes/*" element={<Recipes />} />
      {notesRoute}
    </>,
  );
  const router = createMemoryRouter(routes, { initialEntries: [address] });
  render(<RouterProvider router={router} />);
  return router;
}

describe('the guide’s examples for React Router', () => {
  test('a stack follows the address, and the address the stack', async () => {
    const router = openAt('/recipes');
    await userEvent.click(screen.getByRole('link', { name: 'Laksa' }));
    expect(router.state.location.pathname).toBe('/recipes/laksa');
    expect(screen.getByText('Serves four.')).toBeInTheDocument();
    await act(() => router.navigate(-1));
    expect(screen.getByRole('link', { name: 'Laksa' })).toBeInTheDocument();
  });

  test('a split view does the same, by click and by key', async () => {
    const router = openAt('/notes/winds');
    expect(screen.getByText('All about winds')).toBeInTheDocument();
    await userEvent.click(screen.getByRole('link', { name: 'tides' }));
    expect(screen.getByText('All about tides')).toBeInTheDocument();
    await userEvent.keyboard('{ArrowDown}');
    expect(router.state.location.pathname).toBe('/notes/winds');
    await act(() => router.navigate(-1));
    expect(screen.getByText('All about tides')).toBeInTheDocument();
  });
});

describe.each(PAINTERS)('a NavigationLink with an href, with the %s painter', (painter) => {
  const show = (views) =>
    render(
      <Q.Host painter={painter} height={400}>
        {views}
      </Q.Host>,
    );
  /** Gives whether the browser would go on to follow the link. */
  function click(options) {
    let follows;
    const note = (event) => {
      follows = !event.defaultPrevented;
      event.preventDefault();
    };
    window.addEventListener('click', note, { once: true });
    fireEvent.click(screen.getByRole('link'), options);
    return follows;
  }

  test.each([Q.List, Q.VStack])(
    'pushes on a plain click, and leaves a new tab to the browser',
    (Container) => {
      const onPathChange = vi.fn();
      show(
        <Q.NavigationStack path={[]} onPathChange={onPathChange}>
          <Container>
            <Q.NavigationLink value={1} href="/one">
              One
            </Q.NavigationLink>
          </Container>
        </Q.NavigationStack>,
      );
      expect(screen.getByRole('link')).toHaveAttribute('href', '/one');
      expect([click({ metaKey: true }), onPathChange.mock.calls]).toEqual([true, []]);
      expect([click(), onPathChange.mock.calls]).toEqual([false, [[[1]]]]);
    },
  );

  test('with nothing else, it needs no stack and goes through openURL', () => {
    const open = vi.fn();
    show(
      <Q.NavigationLink href="/one" modifiers={[Q.environment('openURL', open)]}>
        One
      </Q.NavigationLink>,
    );
    expect([click(), open.mock.calls]).toEqual([false, [['/one']]]);
  });

  test('has no address while it is disabled, or if that would run a script', () => {
    show(
      <>
        <Q.NavigationLink href="/one" modifiers={[Q.disabled()]}>
          One
        </Q.NavigationLink>
        <Q.NavigationLink href="javascript:alert(1)">Two</Q.NavigationLink>
      </>,
    );
    expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual([
      null,
      null,
    ]);
    expect(takeMessages()).toEqual([
      expect.stringContaining('href "javascript:alert(1)" is a javascript: URL'),
    ]);
  });
});
