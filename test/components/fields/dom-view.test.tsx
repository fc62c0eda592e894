import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Component, createContext, Suspense, use, useLayoutEffect, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { DOMView, frame, Host, onTapGesture, Text } from 'quoin';
import { frameOf, layout } from 'quoin/testing';
import { takeMessages } from '../../support/console.ts';
import { brief, PAINTERS } from '../../support/views.tsx';

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <Text>{this.state.error.message}</Text> : this.props.children;
  }
}

describe.each(PAINTERS)('with the %s painter', (painter) => {
  const Page = ({ children }) => (
    <Host painter={painter} width={200} height={100} fallback={<p>Waiting</p>}>
      {children}
    </Host>
  );
  const show = (children) => render(children, { wrapper: Page, reactStrictMode: true });

  test('the children are in the page from their first effect to their last', () => {
    const log = [];
    function Widget() {
      useLayoutEffect(() => {
        log.push(screen.getByText('Map').isConnected);
        return () => log.push('gone');
      }, []);
      return <p>Map</p>;
    }
    const view = (
      <DOMView modifiers={[frame({ width: 80 })]}>
        <Widget />
      </DOMView>
    );
    const { rerender } = render(view, { wrapper: Page });
    expect(brief(frameOf(screen.getByText('Map')))).toEqual([60, 0, 80, 100]);
    rerender(null);
    expect(log).toEqual([true, 'gone']);
  });

  test('context reaches the children, and a Host among them', () => {
    const Theme = createContext('none');
    const Name = () => use(Theme);
    const themed = (name) => (
      <Theme value={name}>
        <DOMView>
          <Host>
            <DOMView>
              <p role="status">
                <Name />
              </p>
            </DOMView>
          </Host>
        </DOMView>
      </Theme>
    );
    const { rerender } = show(themed('day'));
    expect(screen.getByRole('status').textContent).toBe('day');
    rerender(themed('night'));
    expect(screen.getByRole('status').textContent).toBe('night');
  });

  test('a view directly inside is an error, which the nearest boundary catches', () => {
    const { container } = show(
      <Boundary>
        <DOMView>
          <Text>Lost</Text>
        </DOMView>
      </Boundary>,
    );
    expect(container.textContent).toContain('<Text> is outside any <Host>');
    takeMessages();
  });

  test.each([
    [
      'inside the Host',
      (view) => (
        <Page>
          <Suspense fallback={<Text>Waiting</Text>}>{view}</Suspense>
        </Page>
      ),
    ],
    [
      'outside the Host',
      (view) => (
        <Suspense fallback={<p>Waiting</p>}>
          <Page>{view}</Page>
        </Suspense>
      ),
    ],
    ['that is the Host', (view) => <Page>{view}</Page>],
  ])('suspension reaches a boundary %s', async (_, around) => {
    let resolve;
    const promise = new Promise((done) => (resolve = done));
    const Late = () => <button>{use(promise)}</button>;
    await act(async () =>
      render(
        around(
          <DOMView>
            <Late />
          </DOMView>,
        ),
      ),
    );
    expect(screen.queryByText('Waiting')).not.toBeNull();
    await act(async () => resolve('Here'));
    expect(screen.getByRole('button').textContent).toBe('Here');
    expect(screen.queryByText('Waiting')).toBeNull();
  });

  test('gestures leave its events alone', async () => {
    const log = [];
    show(
      <DOMView modifiers={[onTapGesture(() => log.push('tap'))]}>
        <button onClick={() => log.push('click')}>Play</button>
      </DOMView>,
    );
    await userEvent.click(screen.getByRole('button'));
    expect(log).toEqual(['click']);
  });

  test('a controlled input keeps its caret', async () => {
    function Form() {
      const [text, setText] = useState('ad');
      return (
        <DOMView>
          <input value={text} onChange={(event) => setText(event.target.value)} />
        </DOMView>
      );
    }
    show(<Form />);
    const input = screen.getByRole('textbox');
    await userEvent.type(input, 'bc', { initialSelectionStart: 1 });
    expect([input.value, input.selectionStart]).toEqual(['abcd', 3]);
  });
});

test('a DOMView that changes its sizing is laid out as a fresh one is', () => {
  const view = (sizing) => (
    <DOMView sizing={sizing}>
      <p>Map</p>
    </DOMView>
  );
  const room = { width: 200, height: 100 };
  const result = layout(view('proposal'), room);
  result.rerender(view('content'));
  expect(result.size).toEqual(layout(view('content'), room).size);
});
