import fc from 'fast-check';
import * as Q from 'quoin';
import {
  alignment,
  axes,
  call,
  color,
  Custom,
  handler,
  maybe,
  of,
  point,
  record,
  some,
  style,
  unitPoint,
  words,
} from './arguments.ts';
import { appModifiers } from './app-modifiers.tsx';

const Count = Q.preferenceKey({ name: 'Count', defaultValue: 0, reduce: (a, b) => a + b });
const Anchors = Q.preferenceKey({
  name: 'Anchors',
  defaultValue: [],
  reduce: (a, b) => [...a, ...b],
});
const Weight = Q.layoutValueKey({ defaultValue: 1 });
const Mark = Q.textAttributeKey();
const byLine = { draw: (layout, context) => layout.forEach((line) => context.draw(line)) };

const content = of(<Q.Divider />, <Q.Spacer />, <Q.Circle />, <Q.Text>On top</Q.Text>);
const shape = of(<Q.Circle />, <Q.RoundedRectangle cornerRadius={4} />);
const flag = fc.boolean();

export function layoutModifiers(number) {
  const limit = fc.oneof(number, of(Infinity));
  const guide = fc.oneof(
    of(
      (d) => d.width / 2,
      (d) => d.guide(Custom),
    ),
    number.map((n) => () => n),
  );
  return [
    call('padding', number),
    call('frame', record({ width: maybe(number), height: maybe(number), alignment })),
    call(
      'frame',
      record({ minHeight: maybe(number), idealWidth: maybe(number), maxWidth: limit, alignment }),
    ),
    call('fixedSize', record({ horizontal: flag, vertical: flag })),
    call('aspectRatio', record({ ratio: maybe(number), contentMode: of('fit', 'fill') })),
    call('layoutPriority zIndex opacity', number),
    call('offset position', point(number)),
    call('border', color, some(number, 'width')),
    call('font', of('title', 'caption')),
    call('lineLimit', of(1, 2)),
    call('environment', of('layoutDirection'), of('leftToRight', 'rightToLeft')),
    call('alignmentGuide', of('leading', 'top', Custom), guide),
    call('gridCellColumns', of(2, 3)),
    call('gridCellAnchor', unitPoint(number)),
    call('gridColumnAlignment', of('leading', 'trailing')),
    call('gridCellUnsizedAxes', axes),
    call('flex', some(number, 'grow', 'shrink', 'basis')),
    call('overlay background', content),
  ];
}

const geometry = (number) => [
  call('scaledToFit scaledToFill equalWidth equalHeight equalSizeContainer ignoresSafeArea'),
  call('padding safeAreaPadding relativePadding listRowInsets', some(number, 'top', 'leading')),
  call('containerRelativeFrame', axes, some(number, 'count', 'span', 'spacing')),
  call('scaledToFrame', some(number, 'width', 'height')),
  call('safeAreaInset', content, record({ edge: of('top', 'trailing'), spacing: maybe(number) })),
  call('gridCellColumns', number),
  call('layoutValue', of(Weight), number),
  call(
    'onGeometryChange',
    of((proxy) => proxy.size),
    handler,
  ),
  call('coordinateSpace id testID', of('a', 'b')),
];

const preferences = [
  call('preference', of(Count), of(1, 20)),
  call(
    'transformPreference',
    of(Count),
    of((count) => count + 1),
  ),
  call('onPreferenceChange', of(Count), handler),
  call(
    'anchorPreference',
    of(Anchors),
    of('bounds'),
    of((anchor) => [anchor]),
  ),
  call(
    'overlayPreferenceValue backgroundPreferenceValue',
    of(Count),
    of((count) => <Q.Text>{count}</Q.Text>),
  ),
];

const text = (number) => [
  call('font', some(number, 'size', 'weight')),
  call('bold italic monospacedDigit underline strikethrough'),
  call(
    'kerning tracking baselineOffset lineSpacing minimumScaleFactor lineLimit fontWeight',
    number,
  ),
  call('textCase', of('uppercase')),
  call(
    'hyphenation',
    of((word) => [word.slice(0, 2), word.slice(2)]),
  ),
  call('textBounds', of('capHeight')),
  call('textSelection', of('disabled')),
  call('truncationMode', of('head', 'middle')),
  call('multilineTextAlignment', of('center', 'trailing')),
  call('textRenderer', of(byLine)),
  call('customAttribute', of(Mark), number),
];

const effects = (number) => [
  call('foregroundStyle background tint listRowBackground listItemTint', style(number)),
  call('hidden clipped compositingGroup'),
  call('blur cornerRadius', number),
  call('clipShape contentShape', shape),
  call('mask', content),
  call('blendMode', of('multiply')),
  call('shadow', some(number, 'radius', 'x', 'y')),
  call('scaleEffect rotationEffect', number, some(unitPoint(number), 'anchor')),
  call('rotation3DEffect', number, record({ axis: point(number), perspective: maybe(number) })),
  call('transformEffect', some(number, 'a', 'b', 'c', 'd', 'tx', 'ty')),
  call('transition', of(Q.Transition.slide)),
  call('animation', of(Q.Animation.bouncy()), of('the same')),
  call('matchedGeometryEffect', fc.uuid()),
];

function behaviour(number) {
  const one = fc.oneof(
    call('tapGesture', some(of(1, 2), 'count')),
    call('longPressGesture', some(number, 'minimumDuration', 'maximumDistance')),
    call('dragGesture', some(number, 'minimumDistance')),
    call('magnifyGesture', some(number, 'minimumScaleDelta')),
    call('rotateGesture', some(number, 'minimumAngleDelta')),
  );
  return [
    call(
      'gesture highPriorityGesture simultaneousGesture',
      fc.oneof(one, call('exclusively simultaneously', one, one)),
    ),
    call(
      'onAppear onDisappear onHover onTapGesture onLongPressGesture onScrollPhaseChange',
      handler,
    ),
    call(
      'onScrollGeometryChange',
      of((scroll) => scroll.contentSize),
      handler,
    ),
    call('disabled allowsHitTesting scrollDisabled', flag),
    call('scrollClipDisabled labelsHidden accessibilityHidden'),
    call('defaultScrollAnchor', fc.constantFrom('bottom', 'center', 'topTrailing')),
    call('scrollIndicators listRowSeparator listSectionSeparator', of('hidden')),
    call('listSectionSpacing badge', number),
    call('scrollTargetBehavior', of('paging', 'viewAligned')),
    call('accessibilityLabel accessibilityValue accessibilityHint', words),
    call('accessibilityElement', record({ children: of('combine', 'contain', 'ignore') })),
    call('accessibilityAction', of('Archive'), handler),
    call('accessibilityAddTraits', of('isHeader')),
    call('accessibilityHeading', of(1, 3)),
  ];
}

const styles = [
  call('buttonStyle', of('bordered', 'borderedProminent', 'glass')),
  call('pickerStyle', of('menu', 'segmented', 'wheel', 'inline')),
  call('textFieldStyle', of('roundedBorder')),
  call('listStyle', of('plain', 'sidebar')),
  call('formStyle', of('columns')),
  call('tabViewStyle', of('page')),
];

function presentations(number, isPresented) {
  const shown = { isPresented, onDismiss: handler };
  const detent = fc.oneof(of('medium'), record({ height: number }), record({ fraction: number }));
  return [
    call('sheet', content, record({ ...shown, detents: fc.tuple(detent), label: words })),
    call('alert', words, record({ ...shown, message: words })),
    call('inspector', content, record({ ...shown, columnWidth: number })),
    call('interactiveDismissDisabled', flag),
    call('presentationBackgroundInteraction', of('enabled', { upThrough: 'medium' })),
    call('navigationTitle', words),
    call('toolbar', record({ trailing: content })),
  ];
}

export const allModifiers = (number, isPresented = flag) => [
  fc.oneof(...layoutModifiers(number)),
  ...[
    layoutModifiers(number),
    geometry(number),
    preferences,
    text(number),
    effects(number),
    behaviour(number),
    [...styles, ...presentations(number, isPresented)],
    ...appModifiers(number, isPresented),
  ].map((group) => fc.oneof(...group)),
];

/** The modifiers that only a shape takes, in an order that it takes them in. */
export function shapeModifiers(number) {
  const line = record({
    lineWidth: number,
    dash: maybe(fc.tuple(number, number)),
    dashPhase: maybe(number),
  });
  return fc.tuple(
    maybe(call('inset', number)),
    maybe(call('trim', some(number, 'from', 'to'))),
    maybe(call('fill', style(number))),
    maybe(call('stroke strokeBorder', style(number), line)),
  );
}
