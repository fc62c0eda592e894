import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Heart } from 'lucide';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { Host, Icon, Link, Markdown, testID, Text } from 'quoin';
import { layout } from 'quoin/testing';
import { MARKS, parseInline } from '../../../components/markdown/parse.ts';
import { takeMessages } from '../../support/console.ts';
import { PAINTERS } from '../../support/views.tsx';

const terms = (
  <Text modifiers={[testID('text')]}>
    I accept the{' '}
    <Link destination="#terms">
      terms of <Text modifiers={[Q.bold()]}>this</Text> service
    </Link>
    .
  </Text>
);

test('a link wraps with its sentence', () => {
  expect(layout(terms, { width: 170 }).lines('text')).toEqual([
    'I accept the terms of',
    'this service.',
  ]);
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  function show(view, ...modifiers) {
    const opened = vi.fn();
    const all = [Q.environment('openURL', opened), modifiers];
    render(
      <Host painter={painter} width={170}>
        <Q.Group modifiers={all}>{view}</Q.Group>
      </Host>,
    );
    return opened;
  }

  test('it is one link, which takes a click and Enter from the gesture around it', async () => {
    const tapped = vi.fn();
    const opened = show(terms, Q.onTapGesture(tapped));
    const link = screen.getByRole('link', { name: 'terms of this service' });
    expect(link).toHaveAttribute('href', '#terms');
    await userEvent.tab();
    await userEvent.keyboard('{Enter}');
    expect(opened.mock.calls).toEqual([['#terms']]);
    await userEvent.click(link);
    expect([opened.mock.calls.length, tapped.mock.calls.length]).toEqual([2, 0]);
  });

  test('one that is truncated away, or hidden, is no tab stop', () => {
    show(
      <Text modifiers={[Q.lineLimit(1)]}>
        A long way before the only <Link destination="#a">link</Link>
      </Text>,
    );
    show(terms, Q.accessibilityHidden());
    expect(screen.getAllByRole('link', { hidden: true }).map((link) => link.tabIndex)).toEqual([
      -1, -1,
    ]);
  });

  test('an icon is read in its place, and can name a link', () => {
    show(
      <Text>
        Give a{' '}
        <Link destination="#like">
          <Icon icon={Heart} label="heart" />
        </Link>
        !
      </Text>,
    );
    expect(screen.getByRole('link', { name: 'heart' }).parentElement).toHaveTextContent(
      /^Give a !$/,
    );
    expect(screen.getAllByRole('img')).toHaveLength(1);
  });

  test('Markdown keeps HTML as text, and a script’s link inert', () => {
    show(<Markdown>{'<b>Hi</b> [run](javascript:alert(1)) [go](/go)'}</Markdown>);
    expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual([
      null,
      '/go',
    ]);
    expect(document.body).toHaveTextContent('<b>Hi</b> run go');
    expect(takeMessages()).toEqual([expect.stringContaining('can run a script')]);
  });

  test('a plain Text parses nothing', () => {
    show(<Text>{'**a** [b](/c)'}</Text>);
    expect(screen.getByText('**a** [b](/c)')).toBeInTheDocument();
  });
});

describe('a view in a text', () => {
  const picture = (
    <Q.Image
      source="a.png"
      resizable
      modifiers={[Q.frame({ width: 30, height: 40 }), testID('view')]}
    />
  );
  const sentence = (view, ...modifiers) => (
    <Text modifiers={[modifiers, testID('text')]}>Look {view} here</Text>
  );
  const { ascent, descent } = Q.fontMetrics('body');

  test('an image stands on the baseline, and makes its line taller', () => {
    const { frame } = layout(sentence(picture));
    expect(frame('view')).toMatchObject({
      y: 0,
      height: 40,
      x: expect.closeTo(Q.measureText('Look ').lines[0].width, 0),
    });
    expect(frame('text').height).toBeCloseTo(40 + descent);
  });

  test('an icon fits in the line', () => {
    expect(layout(sentence(<Icon icon={Heart} />)).size.height).toBeCloseTo(ascent + descent);
  });

  test('it wraps and is truncated with the text', () => {
    expect(layout(sentence(picture), { width: 50 }).frame('view')).toMatchObject({
      x: 0,
      y: expect.closeTo(22, 0),
    });
    expect(() => layout(sentence(picture, Q.lineLimit(1)), { width: 65 }).frame('view')).toThrow(
      'view',
    );
  });

  test('the text follows its size', () => {
    const sized = (width) =>
      sentence(<Q.Image source="a.png" modifiers={[Q.frame({ width, height: 5 })]} />);
    const result = layout(sized(10));
    const { width } = result.size;
    result.rerender(sized(30));
    expect(result.size.width).toBe(width + 20);
  });
});

test('Markdown has emphasis, code, strikethrough, escapes and entities, and keeps white space', () => {
  const brief = ({ text, style }) =>
    [text, ...Object.keys(MARKS).filter((mark) => style & MARKS[mark])].join('|');
  expect(parseInline('# ***a*** ~~`*b*`~~\n\n\\*&amp; ![alt](x)')[0].phrases.map(brief)).toEqual([
    '# ',
    'a|strong|em',
    ' ',
    '*b*|s|code',
    '\n\n*& ',
    'alt',
  ]);
});

test('Markdown breaks a line at a backslash, and gives an image’s description without its marks', () => {
  const text = <Markdown modifiers={[testID('text')]}>{'one\\\n![*two* three](a.png)'}</Markdown>;
  expect(layout(text).lines('text')).toEqual(['one', 'two three']);
});

test('deeply nested Markdown is laid out', () => {
  const source = `${'*'.repeat(2000)}a${'*'.repeat(2000)}`;
  expect(layout(<Markdown modifiers={[testID('text')]}>{source}</Markdown>).lines('text')).toEqual([
    'a',
  ]);
});
