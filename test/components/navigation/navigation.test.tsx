import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import {
  Button,
  Host,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  onAppear,
  onDisappear,
  ScrollView,
  Text,
  toolbar,
  useDismiss,
} from 'quoin';
import { frameOf, layout, scroll } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { takeMessages } from '../../support/console.ts';
import { Box, PAINTERS } from '../../support/views.tsx';

const button = (name) => screen.getByRole('button', { name });
const heading = () => screen.getByRole('heading', { level: 1 });

function Counter() {
  const [count, setCount] = useState(0);
  return <Button onPress={() => setCount(count + 1)}>{`Count ${count}`}</Button>;
}

const Detail = ({ name }) => (
  <Button onPress={useDismiss()} modifiers={[navigationTitle(name, { displayMode: 'inline' })]}>
    Close
  </Button>
);

const App = ({ modifiers, ...props }) => (
  <NavigationStack destination={(name) => <Detail name={name} />} {...props}>
    <ScrollView modifiers={[navigationTitle('Home'), modifiers]}>
      <Counter />
      <Box w={400} h={350} />
      <NavigationLink value="Soup">Go</NavigationLink>
      <Box id="long" w={400} h={2000} />
    </ScrollView>
  </NavigationStack>
);

describe.each(PAINTERS)('%s', (painter) => {
  const inHost = (view) => (
    <Host painter={painter} width={400} height={600}>
      {view}
    </Host>
  );
  let clock;
  function show(view) {
    clock = stoppedClock();
    return render(inHost(view), { wrapper: StrictMode });
  }
  async function press(name) {
    await userEvent.click(button(name));
    clock.advance(2);
  }

  test('a covered page is gone for the user, and comes back as it was', async () => {
    const events = [];
    show(
      <App
        modifiers={[onAppear(() => events.push('in')), onDisappear(() => events.push('out'))]}
      />,
    );
    await press('Count 0');
    scroll(screen.getByTestId('long'), { y: 300 });
    const { y } = frameOf(screen.getByTestId('long'));
    await press('Go');
    expect(heading()).toHaveTextContent('Soup');
    expect(heading()).toHaveFocus();
    expect(screen.queryByText('Count 1')).toBeNull();
    await press('Back');
    expect(button('Go')).toHaveFocus();
    expect(button('Count 1')).toBeInTheDocument();
    expect(frameOf(screen.getByTestId('long')).y).toBe(y);
    expect(events).toEqual(['in', 'out', 'in']);
  });

  test('pages slide, and only the top one is read out meanwhile', async () => {
    show(<App />);
    const long = () => frameOf(screen.getByTestId('long')).x;
    await userEvent.click(button('Go'));
    clock.advance(0.1);
    expect(frameOf(button('Back')).x).toBeGreaterThan(100);
    expect(long()).toBeLessThan(-10);
    expect(heading()).toHaveTextContent('Soup');
    clock.advance(2);
    expect(frameOf(button('Back')).x).toBe(16);
    await userEvent.click(button('Close'));
    expect(long()).toBe(-120);
    clock.advance(2);
    expect(long()).toBe(0);
  });

  test('a controlled path decides', async () => {
    const onPathChange = vi.fn();
    const { rerender } = show(<App path={['Soup', 'Salt']} onPathChange={onPathChange} />);
    expect(document.body).toHaveFocus();
    await press('Back');
    expect(onPathChange.mock.calls).toEqual([[['Soup']]]);
    expect(heading()).toHaveTextContent('Salt');
    rerender(inHost(<App path={['Soup']} onPathChange={onPathChange} />));
    expect(heading()).toHaveTextContent('Soup');
    expect(heading()).toHaveFocus();
  });

  test("a link's destination follows the state that it was made from", async () => {
    function Likes() {
      const [likes, setLikes] = useState(0);
      const page = <Button onPress={() => setLikes(likes + 1)}>{`Likes ${likes}`}</Button>;
      return <NavigationLink destination={page}>Go</NavigationLink>;
    }
    show(
      <NavigationStack>
        <Likes />
      </NavigationStack>,
    );
    await press('Go');
    await press('Likes 0');
    await press('Likes 1');
    await press('Back');
    expect(screen.getByRole('button')).toHaveTextContent('Go');
  });

  test('the large title scrolls away with the content, under the toolbar', async () => {
    show(<App modifiers={[toolbar({ trailing: <Button>Add</Button> })]} />);
    const add = frameOf(button('Add'));
    expect(add.x + add.width).toBeCloseTo(384);
    expect(frameOf(button('Count 0')).y).toBe(102);
    const title = () => frameOf(heading().firstElementChild).y;
    const before = title();
    scroll(screen.getByTestId('long'), { y: 30 });
    expect([title(), frameOf(button('Count 0')).y]).toEqual([before - 30, 72]);
    expect(frameOf(button('Add'))).toEqual(add);
  });
});

test.each([
  [
    <NavigationLink value={1}>Go</NavigationLink>,
    '<NavigationLink>: no <NavigationStack> is around it.',
  ],
  [
    <NavigationStack>
      <NavigationLink>Go</NavigationLink>
    </NavigationStack>,
    'it has neither value nor destination.',
  ],
  [
    <NavigationStack path={[7]} />,
    '<NavigationStack>: the path holds 7, but destination is undefined.',
  ],
  [<Text modifiers={[navigationTitle(7)]} />, '<Text> navigationTitle(): the title is 7.'],
])('mistake %# is explained', (view, message) => {
  expect(() => layout(view)).toThrow(message);
});

test('a toolbar outside a stack warns', () => {
  layout(<Text modifiers={[toolbar({ trailing: 'Add' })]}>Hi</Text>);
  expect(takeMessages()).toEqual([
    expect.stringContaining('toolbar(): there is no bar to show it in'),
  ]);
});
