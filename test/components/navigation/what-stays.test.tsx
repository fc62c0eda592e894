import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { startTransition, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { stoppedClock } from '../../support/clock.ts';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

const row = (name) => screen.getByRole('row', { name });
const rows = <Q.ForEach data={['A', 'B', 'C']}>{(name) => <Q.Text>{name}</Q.Text>}</Q.ForEach>;
const destination = (value) => <Q.Text modifiers={[Q.navigationTitle(value)]}>Pushed</Q.Text>;

function Draft() {
  const [text, setText] = useState('');
  return <Q.TextField label="Draft" value={text} onChange={setText} />;
}

function Composer({ isOpen = false }) {
  const [isPresented, setIsPresented] = useState(isOpen);
  const sheet = Q.sheet(<Draft />, { isPresented, onDismiss: () => setIsPresented(false) });
  return (
    <Q.Button onPress={() => setIsPresented(true)} modifiers={[sheet]}>
      Compose
    </Q.Button>
  );
}

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (views, props) => showInHost(views, { painter, ...props });
  function showResizable(views) {
    const at = (width) => (
      <Q.Host painter={painter} width={width} height={390}>
        {views}
      </Q.Host>
    );
    const clock = stoppedClock();
    const { rerender } = render(at(844));
    return (width) => {
      rerender(at(width));
      clock.advance(2);
    };
  }

  test.each([
    [
      'a screen',
      (isAway) => (
        <Q.NavigationStack path={isAway ? ['Next'] : []} destination={destination}>
          <Composer />
        </Q.NavigationStack>
      ),
    ],
    [
      'a tab',
      (isAway) => (
        <Q.TabView value={Number(isAway)}>
          <Q.Tab value={0}>
            <Composer />
          </Q.Tab>
          <Q.Tab value={1}>
            <Q.Text>Pushed</Q.Text>
          </Q.Tab>
        </Q.TabView>
      ),
    ],
  ])('a sheet goes with %s that is covered, and comes back with its draft', async (_, app) => {
    const clock = stoppedClock();
    const { user, rerender, container } = show(app(false));
    await user.click(button('Compose'));
    await user.type(screen.getByRole('textbox'), 'Dear');
    await user.tab();
    rerender(app(true));
    clock.advance(2);
    expect(screen.queryByRole('dialog')).toBeNull();
    expect(screen.getByText('Pushed').closest('[inert]')).toBeNull();
    expect(container).toContainElement(document.activeElement);
    rerender(app(false));
    clock.advance(2);
    expect(screen.getByRole('textbox')).toHaveValue('Dear');
    await user.keyboard('{Escape}');
    expect(button('Compose')).toHaveFocus();
  });

  test('a menu closes when its screen is covered', async () => {
    const app = (path) => (
      <Q.NavigationStack path={path} destination={destination}>
        <Q.Menu label="Edit">
          <Q.Button>Copy</Q.Button>
        </Q.Menu>
      </Q.NavigationStack>
    );
    const { user, rerender } = show(app([]));
    await user.click(button('Edit'));
    rerender(app(['Next']));
    expect(screen.queryByRole('menu')).toBeNull();
    expect(screen.getByRole('heading', { name: 'Next' })).toHaveFocus();
  });

  test('what a covered screen presents is shown', () => {
    show(
      <Q.NavigationStack path={['Next']} destination={destination}>
        <Composer isOpen />
      </Q.NavigationStack>,
    );
    expect(screen.getByRole('dialog')).toHaveFocus();
  });

  test('an empty title is no heading, so its screen takes the focus', async () => {
    const { user } = show(
      <Q.NavigationStack destination={destination}>
        <Q.NavigationLink value="">Go</Q.NavigationLink>
      </Q.NavigationStack>,
    );
    await user.click(button('Go'));
    expect(screen.queryByRole('heading')).toBeNull();
    expect(document.activeElement).toContainElement(screen.getByText('Pushed'));
    expect(document.activeElement).not.toBe(document.body);
  });

  const sidebar = (
    <Q.List modifiers={[Q.listSelection({ value: 'A', onChange() {} })]}>{rows}</Q.List>
  );
  function Controlled(props) {
    const [column, setColumn] = useState('sidebar');
    return (
      <Q.NavigationSplitView {...props} compactColumn={column} onCompactColumnChange={setColumn} />
    );
  }

  test.each([Q.NavigationSplitView, Controlled])(
    'the column that is typed in stays when a split view folds (%#)',
    async (Split) => {
      const resize = showResizable(<Split sidebar={sidebar} detail={<Draft />} />);
      await userEvent.type(screen.getByRole('textbox'), 'Dear');
      resize(390);
      expect(screen.getByRole('textbox')).toHaveValue('Dear');
      expect(screen.getByRole('textbox')).toHaveFocus();
      await userEvent.click(button('Back'));
      expect(row('A')).toBeInTheDocument();
    },
  );

  test('so does the one that presents a sheet', () => {
    const resize = showResizable(
      <Q.NavigationSplitView sidebar={sidebar} detail={<Composer isOpen />} />,
    );
    resize(390);
    expect(screen.getByRole('dialog')).toHaveFocus();
  });

  test('the focus follows a fold after a row was clicked, and comes back to the row', async () => {
    const resize = showResizable(
      <Q.NavigationSplitView sidebar={sidebar} detail={destination('Detail')} />,
    );
    await userEvent.click(screen.getByText('A'));
    resize(390);
    expect(screen.getByRole('heading', { name: 'Detail' })).toHaveFocus();
    await userEvent.click(button('Back'));
    expect(row('A')).toHaveFocus();
  });

  function Routed({ log, setsPath, schedule = (change) => change() }) {
    const [{ value, path }, setRoute] = useState({ value: 'A', path: ['Deep'] });
    const go = (name, change) => {
      log.push(`${name} ${JSON.stringify(Object.values(change)[0])}`);
      schedule(() => setRoute((route) => ({ ...route, ...change })));
    };
    const onChange = (next) => go('onChange', { value: next, ...(setsPath && { path: setsPath }) });
    return (
      <Q.NavigationSplitView
        sidebar={<Q.List modifiers={[Q.listSelection({ value, onChange })]}>{rows}</Q.List>}
        detail={
          <Q.NavigationStack
            key={value}
            path={path}
            onPathChange={(next) => go('onPathChange', { path: next })}
            destination={destination}
          >
            <Q.Text>Root</Q.Text>
          </Q.NavigationStack>
        }
      />
    );
  }

  test.each([
    ['B', {}, ['onChange "B"', 'onPathChange []']],
    ['B', { setsPath: [] }, ['onChange "B"']],
    ['B', { setsPath: ['Other'] }, ['onChange "B"']],
    ['B', { setsPath: [], schedule: startTransition }, ['onChange "B"']],
    ['A', {}, ['onPathChange []']],
  ])('a click on %s with %j calls %j', async (name, props, expected) => {
    const log = [];
    const { user } = show(<Routed log={log} {...props} />, { width: 900 });
    await user.click(screen.getByText(name));
    expect(log).toEqual(expected);
  });

  test('in a folded split view, arrows move and Enter opens', async () => {
    const onChange = vi.fn();
    const list = <Q.List modifiers={[Q.listSelection({ value: null, onChange })]}>{rows}</Q.List>;
    const { user } = show(<Q.NavigationSplitView sidebar={list} detail={destination('Detail')} />);
    await user.keyboard('{Tab}{ArrowDown}{ArrowDown}');
    expect(row('C')).toHaveFocus();
    expect(onChange).not.toHaveBeenCalled();
    await user.keyboard('{Enter}');
    expect(onChange.mock.calls).toEqual([['C']]);
    expect(screen.getByRole('heading', { name: 'Detail' })).toHaveFocus();
  });
});
