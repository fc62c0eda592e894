import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { scroll } from 'quoin/testing';
import { SYSTEM_COLORS } from '../../../renderer/values/index.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';

const [RED, GREEN] = ['rgb(255, 0, 0)', 'rgb(0, 255, 0)'];

function colorOf(style, modifiers, props) {
  const { container } = showInHost(
    <Q.Text modifiers={[Q.foregroundStyle(style), modifiers]}>A</Q.Text>,
    props,
  );
  return container.querySelector('.quoin-text').style.color;
}

describe('the tint', () => {
  test.each(['tint', 'accent'])('is what %s stands for', (name) => {
    expect(colorOf(name)).toBe('rgb(0, 136, 255)');
    expect(colorOf(name, [Q.tint('#f00'), Q.tint('#0f0')])).toBe(RED);
    expect(colorOf(Q.withOpacity(name, 0.5), [Q.tint('#f00')])).toBe('rgba(255, 0, 0, 0.5)');
  });

  test('can be made from the one further out', () => {
    expect(colorOf('tint', [Q.tint(Q.withOpacity('tint', 0.5)), Q.tint('#f00')])).toBe(
      'rgba(255, 0, 0, 0.5)',
    );
    expect(colorOf('tint', [Q.tint('tint')])).toBe('rgb(0, 136, 255)');
  });

  test('gives its first colour where a gradient will not do', () => {
    const tint = Q.tint(Q.linearGradient({ colors: ['#f00', '#0f0'] }));
    const { container } = showInHost(
      <Q.Text modifiers={[Q.shadow({ color: 'tint', radius: 1 }), tint]}>A</Q.Text>,
    );
    expect(container.innerHTML).toContain('rgba(255, 0, 0, 1)');
  });

  test('reaches focus rings, the caret and selected text, in a sheet too, and follows a change', () => {
    const view = (color) => {
      const content = (
        <Q.VStack>
          <Q.Button>Go</Q.Button>
          <Q.TextField label="Name" value="" />
          <Q.Text>Words</Q.Text>
        </Q.VStack>
      );
      return (
        <Q.Spacer
          modifiers={[Q.sheet(content, { isPresented: true, onDismiss() {} }), Q.tint(color)]}
        />
      );
    };
    showInHost(view('#0f0')).rerender(view('#f00'));
    const read = (element, name) => element.style.getPropertyValue(name);
    expect(read(button('Go'), '--quoin-ring')).toBe('rgba(255, 0, 0, 1)');
    expect(read(screen.getByRole('textbox'), 'caret-color')).toMatch('(255, 0, 0');
    for (const each of [screen.getByRole('textbox'), screen.getByText('Words')])
      expect(read(each, '--quoin-selection')).toBe('rgba(255, 0, 0, 0.3)');
  });

  test('colours the selected row beside a detail, and not that of a list by itself', () => {
    const list = (
      <Q.List modifiers={[Q.listSelection({ value: 'a', onChange() {} }), Q.tint('#f00')]}>
        <Q.Text modifiers={[Q.id('a')]}>A</Q.Text>
      </Q.List>
    );
    const { rerender } = showInHost(<Q.NavigationSplitView sidebar={list} detail="Detail" />, {
      width: 900,
    });
    expect(screen.getByRole('row').innerHTML).toContain('rgba(255, 0, 0, 0.18)');
    rerender(list);
    expect(screen.getByRole('row').innerHTML).not.toContain('rgba(255, 0, 0, 0.18)');
  });
});

describe('systemColors', () => {
  test('replaces a colour for each scheme, and leaves the others as they are further out', () => {
    const own = [
      Q.systemColors({ secondary: { light: '#f00', dark: '#0f0' }, red: undefined }),
      Q.systemColors({ red: '#0f0', secondary: '#00f' }),
    ];
    expect([
      colorOf('secondary', own),
      colorOf('secondary', own, { colorScheme: 'dark' }),
      colorOf('red', own),
    ]).toEqual([RED, GREEN, GREEN]);
  });

  test('a replacement may name system colours, which are then those further out', () => {
    const swapped = [
      Q.systemColors({ red: 'green', green: 'red' }),
      Q.systemColors({ red: '#f00', green: '#0f0' }),
    ];
    expect([colorOf('red', swapped), colorOf('green', swapped)]).toEqual([GREEN, RED]);
  });

  test('accent is the tint until one is set', () => {
    const accent = Q.systemColors({ accent: '#f00' });
    expect([colorOf('tint', accent), colorOf('tint', [accent, Q.tint('#0f0')])]).toEqual([
      RED,
      GREEN,
    ]);
  });

  test('built-in views use no other colours, also under a bar and a pinned header', () => {
    const names = Object.keys(SYSTEM_COLORS).filter((name) => name !== 'clear' && name !== 'tint');
    const all = Q.systemColors(Object.fromEntries(names.map((name) => [name, 'rgb(1 2 3)'])));
    const nothing = () => undefined;
    const shown = { isPresented: true, onDismiss: nothing };
    const { container } = showInHost(
      <Q.TabView modifiers={[Q.sheet('Sheet', shown), Q.alert('Alert', shown), all]}>
        <Q.Tab value="a" label="A" badge={1}>
          <Q.NavigationStack>
            <Q.List
              modifiers={[
                Q.testID('list'),
                Q.listStyle('plain'),
                Q.navigationTitle('Title'),
                Q.editMode(true),
                Q.searchable({ value: 'a', onChange: nothing }),
              ]}
            >
              <Q.Section header="Header">
                <Q.Toggle label="On" value />
                <Q.Slider value={0.5} />
                <Q.Stepper value={1} />
                <Q.ProgressView />
                <Q.Picker options={['a']} value="a" modifiers={[Q.pickerStyle('segmented')]} />
                <Q.Picker options={['a']} value="a" modifiers={[Q.pickerStyle('wheel')]} />
                <Q.TextField
                  value=""
                  validationMessage="No"
                  modifiers={[Q.textFieldStyle('roundedBorder')]}
                />
                <Q.Button modifiers={[Q.buttonStyle('glass'), Q.background(Q.material())]}>
                  Glass
                </Q.Button>
                <Q.GroupBox label="Box" />
                <Q.ForEach data={[1]} modifiers={[Q.onDelete(nothing), Q.onMove(nothing)]}>
                  {() => <Q.NavigationLink destination="Next">Link</Q.NavigationLink>}
                </Q.ForEach>
              </Q.Section>
            </Q.List>
          </Q.NavigationStack>
        </Q.Tab>
      </Q.TabView>,
    );
    scroll(screen.getByTestId('list'), { y: 200 });
    const colors = container.innerHTML
      .replaceAll('rgba(0, 0, 0, 0)', '')
      .match(/(?<=rgba?\()\d+, \d+, \d+/g);
    expect(new Set(colors)).toEqual(new Set(['1, 2, 3']));
  });

  test.each([
    [
      { backgrund: 'red' },
      `"backgrund" is no system colour that can be replaced. Did you mean 'background'?`,
    ],
    [{ tint: 'red' }, 'Replace accent, or use tint().'],
    [{ red: { light: 'red' } }, 'Pass both light and dark'],
    [{ red: null }, 'null is not a colour'],
    ['red', 'Pass colours by name'],
  ])('refuses %j', (colors, message) => {
    expect(refusalOf(<Q.Text modifiers={[Q.systemColors(colors)]} />)).toContain(message);
  });
});

test.each([
  ['secondry', `Did you mean 'secondary'? Use`],
  ['groupedbackground', `Did you mean 'groupedBackground'?`],
  ['xyzzy', 'is not a colour. Use'],
])('the error for the colour %s has the nearest name, if one is near', (color, message) => {
  expect(refusalOf(<Q.Text modifiers={[Q.foregroundStyle(color)]} />)).toContain(message);
});

test('with less transparency, a material is opaque', () => {
  const { container } = showInHost(
    <Q.Rectangle
      modifiers={[Q.fill(Q.material()), Q.environment('accessibilityReduceTransparency', true)]}
    />,
  );
  expect(container.querySelector('[style*=background-color]').style.backgroundColor).toBe(
    'rgb(250, 250, 252)',
  );
});
