import { screen, within } from '@testing-library/react';
import { Star } from 'lucide';
import { describe, expect, test, vi } from 'vitest';
import * as Q from 'quoin';
import { frameOf, scroll, svgOf } from 'quoin/testing';
import { stoppedClock } from '../../support/clock.ts';
import { button, refusalOf, showInHost } from '../../support/in-host.tsx';
import { PAINTERS, range } from '../../support/views.tsx';

const icon = (name, props?) => (
  <Q.Button {...props}>
    <Q.Label icon={Star}>{name}</Q.Label>
  </Q.Button>
);
const page = (...modifiers) => (
  <Q.NavigationStack>
    <Q.List modifiers={[Q.testID('list'), ...modifiers]}>
      <Q.ForEach data={range(0, 40)}>{(row) => <Q.Text>{`Row ${row}`}</Q.Text>}</Q.ForEach>
    </Q.List>
  </Q.NavigationStack>
);
/** For elements that stand for no view, which `frameOf` does not know. */
function boxOf(element) {
  const along = (each, side) =>
    each ? (parseFloat(each.style[side]) || 0) + along(each.parentElement, side) : 0;
  const [width, height] = [element.style.width, element.style.height].map(parseFloat);
  return { x: along(element, 'left'), y: along(element, 'top'), width, height };
}
const spanOf = (element) => {
  const { x, width } = boxOf(element);
  return [x, x + width];
};
/** Where each capsule of glass starts and ends. */
const capsulesIn = (container) =>
  [...container.querySelectorAll('div')]
    .filter(({ style }) => style.borderRadius === '22px' && /, 0.82\)/.test(style.backgroundColor))
    .map(spanOf);

describe('groups', () => {
  const show = (items, props?) => showInHost(page(Q.toolbar(items)), props);
  const three = (
    <>
      {icon('A')}
      {icon('B')}
      <Q.ToolbarSpacer />
      {icon('C')}
    </>
  );

  test('neighbours share a capsule, and a spacer parts them', () => {
    const { container } = show({ trailing: three });
    expect(capsulesIn(container)).toEqual([
      [204, 292],
      [300, 344],
    ]);
    expect(frameOf(button('A'))).toEqual({ x: 204, y: 5, width: 44, height: 44 });
  });

  test('right to left, they are mirrored', () => {
    const mirrored = [Q.environment('layoutDirection', 'rightToLeft')];
    const { container } = showInHost(
      <Q.Group modifiers={mirrored}>{page(Q.toolbar({ trailing: three }))}</Q.Group>,
    );
    expect(capsulesIn(container)).toEqual([
      [68, 156],
      [16, 60],
    ]);
  });

  test('in the bottom bar only a flexible spacer grows, and text lies on no glass', () => {
    const bottomBar = (
      <>
        {icon('A')}
        <Q.ToolbarSpacer sizing="fixed" />
        {icon('B')}
        <Q.Text>Idle</Q.Text>
        <Q.ToolbarSpacer />
        {icon('C')}
      </>
    );
    expect(capsulesIn(show({ bottomBar }).container)).toEqual([
      [16, 60],
      [68, 112],
      [300, 344],
    ]);
  });

  test.each([
    ['has a background of its own', Q.buttonStyle('borderedProminent')],
    ['is plain', Q.buttonStyle('plain')],
    ['is hidden', Q.hidden()],
  ])('a button that %s gets no glass', (_, modifier) => {
    const { container } = show({ trailing: icon('A', { modifiers: [modifier] }) });
    expect(capsulesIn(container)).toEqual([]);
  });

  test('buttons in a stack, a Menu and a Picker all get glass, and a ControlGroup has its own', () => {
    const leading = (
      <Q.HStack spacing={0}>
        {icon('A')}
        {icon('B')}
      </Q.HStack>
    );
    const trailing = (
      <>
        <Q.Menu label="M" />
        <Q.Picker label="Size" options={['S']} value="S" />
        <Q.ControlGroup>{icon('C')}</Q.ControlGroup>
      </>
    );
    const { container } = show({ leading, trailing });
    expect(capsulesIn(container)).toEqual([
      [16, 104],
      [spanOf(button('M'))[0], 292],
      [300, 344],
    ]);
  });

  test('a Label keeps its title under a style of the app’s own', () => {
    show({ trailing: icon('Star', { modifiers: [Q.labelStyle('titleAndIcon')] }) });
    expect(frameOf(button('Star')).width).toBeGreaterThan(80);
  });

  test('what a button presents does not look like the bar', async () => {
    const clock = stoppedClock();
    const sheet = Q.sheet(<Q.Button>Inside</Q.Button>, { isPresented: true, onDismiss() {} });
    show({ trailing: icon('A', { modifiers: [sheet] }) });
    clock.advance(1);
    expect(frameOf(button('Inside')).height).toBeLessThan(30);
  });
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (view, props?) => showInHost(view, { painter, ...props });
  const title = Q.navigationTitle('Herbs');

  test('a subtitle lies under the large title, and goes with it into the bar', () => {
    stoppedClock();
    show(page(title, Q.navigationSubtitle('Fresh')));
    const heading = frameOf(screen.getByRole('heading', { name: 'Herbs' }));
    expect(frameOf(screen.getByText('Fresh')).y).toBeCloseTo(heading.y + heading.height, 0);
    expect(frameOf(screen.getByText('Row 0')).y).toBeGreaterThan(54 + 74);
    scroll(screen.getByTestId('list'), { y: 200 });
    const { y, height } = frameOf(screen.getAllByText('Fresh')[0]);
    expect([y > 20, y + height < 54]).toEqual([true, true]);
    expect(screen.getAllByRole('heading')).toHaveLength(1);
  });

  test.each(['principal', 'trailing'])(
    'a title menu in %s opens from the heading',
    async (place) => {
      const onPress = vi.fn();
      const menu = <Q.ToolbarTitleMenu>{icon('Rename', { onPress })}</Q.ToolbarTitleMenu>;
      const { user, rerender } = show(page(title, Q.toolbar({ [place]: menu })));
      const opener = within(screen.getByRole('heading')).getByRole('button', { name: 'Herbs' });
      const { x, y, width } = frameOf(opener);
      expect([Math.round(x + width / 2), y < 54]).toEqual([180, true]);
      await user.click(opener);
      await user.click(screen.getByRole('menuitem', { name: 'Rename' }));
      expect(onPress).toHaveBeenCalledOnce();
      rerender(page(title));
      expect(frameOf(screen.getByRole('heading')).y).toBeGreaterThan(54);
    },
  );

  test('a ControlGroup is a named group of equal segments', async () => {
    const onPress = vi.fn();
    const { user } = show(
      <Q.ControlGroup label="History">
        {icon('Undo', { onPress })}
        <Q.Button>Redo it all</Q.Button>
      </Q.ControlGroup>,
    );
    const buttons = within(screen.getByRole('group', { name: 'History' })).getAllByRole('button');
    expect(buttons.map(spanOf)).toEqual([
      [0, 180],
      [180, 360],
    ]);
    await user.click(buttons[0]);
    expect(onPress).toHaveBeenCalledOnce();
  });

  test.each([
    ['menu', false],
    ['compactMenu', true],
  ])('as a %s, its controls are items that the keys reach', async (style, isRow) => {
    const onPress = vi.fn();
    const { user } = show(
      <Q.ControlGroup label="Edit" modifiers={[Q.controlGroupStyle(style)]}>
        {icon('Cut')}
        {icon('Copy', { onPress })}
      </Q.ControlGroup>,
    );
    await user.click(button('Edit'));
    const [cut, copy] = screen.getAllByRole('menuitem').map((item) => frameOf(item));
    expect(cut.y === copy.y).toBe(isRow);
    await user.keyboard('{ArrowDown}{Enter}');
    expect(onPress).toHaveBeenCalledOnce();
    expect(screen.queryByRole('menu')).toBeNull();
  });

  test('a style of the app’s own gets the label and the controls', () => {
    const Column = ({ label, content }) => (
      <Q.VStack>
        {label}
        {content}
      </Q.VStack>
    );
    show(
      <Q.ControlGroup label="Edit" modifiers={[Q.controlGroupStyle(Column)]}>
        <Q.Button>Cut</Q.Button>
      </Q.ControlGroup>,
    );
    expect(frameOf(button('Cut')).y).toBeGreaterThan(frameOf(screen.getByText('Edit')).y);
  });
});

describe('under a bar', () => {
  const inline = Q.navigationTitle('Herbs', { displayMode: 'inline' });
  const fadesIn = (container) =>
    [...container.querySelectorAll('[data-quoin-untouchable] > div:empty')].map(boxOf);
  function scrolledBy(y, ...modifiers) {
    stoppedClock();
    const { container } = showInHost(page(...modifiers));
    scroll(screen.getByTestId('list'), { y });
    return container;
  }

  test('nothing fades until content is there', () => {
    expect(fadesIn(scrolledBy(0, inline))).toEqual([]);
  });

  test('content first takes the room of a large title', () => {
    const container = scrolledBy(48, Q.navigationTitle('Herbs'));
    expect(fadesIn(container)).toEqual([]);
    scroll(screen.getByTestId('list'), { y: 100 });
    expect(fadesIn(container)).toEqual([{ x: 0, y: 0, width: 360, height: 54 + 16 }]);
  });

  test('two bars on one edge share one fade', () => {
    const bar = <Q.Color color="clear" modifiers={[Q.frame({ height: 30 })]} />;
    const container = scrolledBy(100, Q.safeAreaBar(bar, { edge: 'top', spacing: 0 }), inline);
    expect(fadesIn(container)).toEqual([{ x: 0, y: 0, width: 360, height: 54 + 30 + 16 }]);
  });

  test('the fade at the bottom goes as the content ends', () => {
    const container = scrolledBy(0, Q.toolbar({ bottomBar: icon('A') }));
    expect(fadesIn(container)).toEqual([{ x: 0, y: 600 - 60 - 16, width: 360, height: 76 }]);
    scroll(screen.getByTestId('list'), { y: 1e5 });
    expect(fadesIn(container)).toEqual([]);
  });

  test.each([
    ['leftToRight', 0],
    ['rightToLeft', 360 - 56],
  ])('a leading bar fades on its own side, %s', (direction, x) => {
    const bar = <Q.Color color="clear" modifiers={[Q.frame({ width: 40 })]} />;
    const { container } = showInHost(
      <Q.ScrollView
        axes="horizontal"
        modifiers={[
          Q.defaultScrollAnchor('center'),
          Q.safeAreaBar(bar, { edge: 'leading' }),
          Q.environment('layoutDirection', direction),
        ]}
      >
        <Q.Color color="red" modifiers={[Q.frame({ width: 2000 })]} />
      </Q.ScrollView>,
    );
    expect(fadesIn(container)).toEqual([{ x, y: 0, width: 56, height: 600 }]);
  });

  test.each([
    ['a hard edge', Q.scrollEdgeEffectStyle('hard', { for: 'top' }), 0],
    ['a hard edge elsewhere', Q.scrollEdgeEffectStyle('hard', { for: 'bottom' }), 1],
    ['a hidden effect', Q.scrollEdgeEffectHidden(), 0],
    ['a background', Q.toolbarBackground('red'), 0],
  ])('with %s there are %i fades', (_, modifier, count) => {
    expect(fadesIn(scrolledBy(100, inline, modifier))).toHaveLength(count);
  });

  test('a picture has the fade, in the colour behind the list', () => {
    expect(svgOf(scrolledBy(100, inline))).toMatch(/<linearGradient[^>]*>\s*<stop[^>]*#f2f2f7/);
  });
});

test.each([
  [<Q.ToolbarSpacer sizing="wide" />, /<ToolbarSpacer>.*sizing is "wide"/],
  [<Q.ToolbarTitleMenu />, /<ToolbarTitleMenu>.*no title.*toolbar\(\)/],
  [<Q.Text modifiers={[Q.navigationSubtitle(3)]}>A</Q.Text>, /the subtitle is 3.*Pass a string/],
  [<Q.Text modifiers={[Q.scrollEdgeEffectStyle('blur')]}>A</Q.Text>, /the style is "blur"/],
  [
    <Q.Text modifiers={[Q.safeAreaBar(null, { edge: 'left' })]}>A</Q.Text>,
    /safeAreaBar.*edge is "left"/,
  ],
  [<Q.ControlGroup modifiers={[Q.controlGroupStyle('row')]} />, /the style is "row"/],
])('bad input is refused: %#', (view, message) => {
  expect(refusalOf(view)).toMatch(message);
});
