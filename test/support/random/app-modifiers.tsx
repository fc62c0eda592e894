// The modifiers of lists, bars, controls, materials and motion, in groups of about one size.
import fc from 'fast-check';
import * as Q from 'quoin';
import { call, color, handler, maybe, of, record, style, words } from './arguments.ts';

const flag = fc.boolean();
const action = of(<Q.Button>Act</Q.Button>);
const Stacked = ({ label, content }) => (
  <Q.VStack>
    {label}
    {content}
  </Q.VStack>
);

const lists = (number) => [
  call('swipeActions contextMenu', action),
  call('draggable', of('text'), words),
  call('dropDestination', of('text', 'files'), record({ onDrop: handler })),
  call('tableStyle', of('inset', 'bordered')),
  call('datePickerStyle', of('compact', 'graphical')),
  call('colorMultiply', of('white', 'orange')),
  call('allowsTightening editMode redacted navigationBarBackButtonHidden', flag),
  call('listSelection', record({ value: of(null, 1, new Set([1, 2])), onChange: handler })),
  call('searchable', record({ value: words, onChange: handler })),
  fc.tuple(
    call('searchable', record({ value: words, onChange: handler })),
    fc.oneof(
      call(
        'searchScopes',
        record({ value: of('All'), onChange: handler, options: of(['All', 'New']) }),
      ),
      call('searchSuggestions', action),
    ),
  ),
  call('searchCompletion navigationSubtitle matchedTransitionSource', words),
  call('navigationTransition', of('zoom'), record({ sourceID: words })),
  call('safeAreaBar', action, record({ edge: of('top', 'leading', 'bottom', 'trailing') })),
  call('scrollEdgeEffectStyle', of('soft', 'hard')),
  call('scrollEdgeEffectHidden flipsForRightToLeftLayoutDirection', flag),
  call('controlGroupStyle', of('palette', 'menu', 'compactMenu', Stacked)),
  call('refreshable onKeyPress onScrollVisibilityChange', handler),
  call('contentMargins presentationCornerRadius', number),
  call('scrollContentBackground toolbarVisibility presentationDragIndicator', of('hidden')),
  call('scrollPosition', record({ value: of(null) })),
  call('scrollBounceBehavior', of('always', 'basedOnSize')),
  call('scrollDismissesKeyboard', of('immediately')),
];

const controls = (number, isPresented) => [
  call('popover fullScreenCover', action, record({ isPresented, onDismiss: handler })),
  call('confirmationDialog', words, record({ isPresented, onDismiss: handler, actions: action })),
  call(
    'fileImporter',
    record({ isPresented: of(false), onDismiss: handler, onCompletion: handler }),
  ),
  call('presentationCompactAdaptation', of('popover')),
  call('controlSize', of('mini', 'large')),
  call('buttonBorderShape', of('roundedRectangle'), record({ radius: maybe(number) })),
  call('labelStyle', of('iconOnly', 'titleOnly')),
  call('gaugeStyle', of('accessoryLinear', 'accessoryCircular', 'accessoryCircularCapacity')),
  call('menuIndicator', of('visible', 'hidden')),
  call('menuActionDismissBehavior', of('disabled')),
  call('toggleStyle menuStyle', of('button')),
  call('progressViewStyle', of('linear', 'circular')),
  call('labeledContentStyle', of(Stacked)),
  call('keyboardShortcut help', of('k')),
  call('focusable defaultFocus'),
  call('focused', of(false)),
  call('accessibilityRemoveTraits', of('isButton', 'isImage')),
];

const looks = (number) => [
  call('hueRotation saturation brightness contrast grayscale', number),
  call('backgroundStyle toolbarBackground presentationBackground', style(number)),
  call('background', fc.oneof(call('material'), call('colorGradient', color))),
  call('glassEffect', record({ tint: maybe(color) })),
  call('containerShape', of(<Q.Capsule />)),
  call('symbolVariant', of('fill')),
  call('symbolRenderingMode', of('palette')),
  call('imageScale', of('small', 'large')),
  call('symbolEffect', of('bounce'), record({ value: of(0) })),
  call('contentTransition', of('numericText', 'opacity')),
  call(
    'transaction',
    of(() => ({ animation: null })),
  ),
  call(
    'visualEffect',
    of(({ size }) => [Q.opacity(size.width > 50 ? 1 : 0.5)]),
  ),
];

const boxed = Q.viewModifier(({ content }) => (
  <Q.HStack modifiers={[Q.padding(2)]}>{content}</Q.HStack>
));
const Options = ({ options }) =>
  options.map(({ value, label, modifiers }) => (
    <Q.Group key={value} modifiers={modifiers}>
      {label}
    </Q.Group>
  ));

const own = [
  of(Object.assign(boxed(), { [fc.toStringMethod]: () => 'viewModifier(Boxed)()' })),
  call('systemColors', record({ accent: color, background: color })),
  call('groupBoxStyle disclosureGroupStyle', of(Stacked)),
  call('pickerStyle', of(Options)),
  call(
    'textFieldStyle',
    of(({ field }) => field),
  ),
  call('accessibilityRepresentation', of(<Q.Toggle value />, <Q.Slider value={0} />)),
  call('accessibilityAdjustableAction onFocusVisibleChange onContinuousHover', handler),
  call('focusEffectDisabled'),
  call('gesture', call('sequenced', call('longPressGesture'), call('dragGesture'))),
];

export const appModifiers = (number, isPresented) => [
  own,
  lists(number),
  controls(number, isPresented),
  looks(number),
];
