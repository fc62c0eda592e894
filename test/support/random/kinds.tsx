// Each view as [name, props]. One whose props hold `children` is a leaf.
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
  record,
  style,
  words,
} from './arguments.ts';
import { shapeModifiers } from './modifiers.tsx';

const container = (names, props = {}) => fc.tuple(of(...names.split(' ')), record(props));
const leaf = (names, props = {}) => container(names, { children: of(undefined), ...props });

/** A layout of one's own, which hands its subviews to a built-in one in reverse. */
const flow = Q.hFlowLayout();
const reversed = {
  sizeThatFits: (proposal, subviews) => flow.sizeThatFits(proposal, subviews.toReversed()),
  placeSubviews: (bounds, proposal, subviews) =>
    flow.placeSubviews(bounds, proposal, subviews.toReversed()),
};

export function layoutKinds(number) {
  const spacing = maybe(number);
  const spacings = { horizontalSpacing: spacing, verticalSpacing: spacing };
  const tracks = fc.oneof(of(1, 3), record({ minimum: number }));
  const layout = fc.oneof(
    call('hStackLayout vStackLayout', record({ spacing })),
    call('hFlowLayout vFlowLayout hMasonryLayout vMasonryLayout', record(spacings)),
    call('zStackLayout'),
    of(reversed),
  );
  const others = fc.oneof(
    container('Grid', { alignment, ...spacings }),
    container('GridRow', { alignment: maybe(of('top', 'firstTextBaseline', Custom)) }),
    container('ViewThatFits', { axes }),
    container('Layout', { layout }),
    container('LayoutThatFits', { axes, layouts: fc.tuple(layout, layout) }),
    container('HFlow VFlow', { alignment, justified: fc.boolean(), ...spacings }),
    container('HMasonry VMasonry', { rows: tracks, columns: tracks, ...spacings }),
    container('Flex', {
      direction: of('row', 'column'),
      wrap: fc.boolean(),
      gap: spacing,
      justify: of('start', 'end', 'spaceAround'),
      align: of('stretch', 'center', 'baseline'),
    }),
  );
  return [
    { weight: 3, arbitrary: others },
    container('VStack', { spacing, alignment: of('leading', 'center', 'trailing') }),
    container('HStack', { spacing, alignment: of('top', 'center', 'firstTextBaseline', Custom) }),
    container('ZStack', { alignment }),
    container('Group Button GeometryReader'),
    leaf('Text', { children: words }),
    leaf('Spacer Divider Rectangle Circle', { minLength: spacing }),
  ];
}

const ICON = [['path', { d: 'M4 12h16' }]];

function drawings(number) {
  const modifiers = shapeModifiers(number);
  const rect = record({ x: number, y: number, width: number, height: number });
  const path = rect.map((each) => new Q.Path().addEllipse(each));
  const draw = fc.tuple(path, style(number)).map((args) => (context) => context.fill(...args));
  return [
    leaf('Rectangle Circle Ellipse Capsule', { modifiers }),
    leaf('RoundedRectangle', { cornerRadius: number, modifiers }),
    leaf('UnevenRoundedRectangle', {
      topLeadingRadius: number,
      topTrailingRadius: number,
      modifiers,
    }),
    leaf('Shape', { path, modifiers }),
    leaf('Canvas', { draw }),
    leaf('Color', { color }),
    leaf('Icon Label', { icon: of(ICON), children: words }),
    leaf('Image', {
      source: of('data:,'),
      alt: words,
      resizable: fc.boolean(),
      scale: maybe(number),
    }),
  ];
}

function controls(number) {
  const control = { label: words, onChange: handler };
  const range = maybe(fc.tuple(number, number).map((ends) => ends.toSorted((a, b) => a - b)));
  return [
    leaf('Toggle', { ...control, value: fc.boolean() }),
    leaf('Slider Stepper', { ...control, value: number, range, step: maybe(number) }),
    leaf('ProgressView', { label: words, value: number, total: maybe(number) }),
    leaf('Picker', { ...control, options: of(['S', 'M', 'L']), value: of('S', 'L', null) }),
    leaf('TextField SecureField TextEditor', {
      ...control,
      value: words,
      insets: maybe(number),
      maxLength: maybe(number),
    }),
    leaf('DOMView', { sizing: of('proposal', 'content') }),
    leaf('NavigationLink', { destination: of(<Q.Text>Next</Q.Text>), children: words }),
    leaf('Link', { destination: of('#top'), children: words }),
    leaf('Markdown', { children: of('A **bold** [link that wraps](#top)', '') }),
    leaf('Text', {
      children: of(
        <>
          One <Q.Icon icon={ICON} /> two
        </>,
      ),
    }),
  ];
}

function structures(number) {
  const spacing = maybe(number);
  const track = fc.oneof(
    record({ size: number, spacing }),
    record({ size: of('flexible', 'adaptive'), minimum: number, maximum: maybe(number) }),
  );
  const tracks = fc.array(track, { minLength: 1, maxLength: 3 });
  return [
    container('ScrollView', { axes, shrinkToFit: fc.boolean() }),
    container('LazyVStack LazyHStack', { spacing, pinnedViews: of(undefined, 'sectionHeaders') }),
    container('LazyVGrid LazyHGrid', { spacing, columns: tracks, rows: tracks }),
    container('Section', { header: maybe(words), footer: maybe(words) }),
    container('List Form TabView ForEach NavigationStack'),
    container('GroupBox LabeledContent Menu ControlGroup', { label: words }),
    container('WidthReader HeightReader ScrollViewReader'),
  ];
}

function appKinds(number) {
  const built = of(() => <Q.Text>Now</Q.Text>);
  const labelled = { label: words, onChange: handler };
  return [
    container('DisclosureGroup', { label: words, isExpanded: fc.boolean() }),
    leaf('ContentUnavailableView', { title: of('Empty'), description: words }),
    leaf('NavigationSplitView', {
      sidebar: words,
      detail: words,
      columnWidths: record({ sidebar: number }),
    }),
    leaf('Gauge', { label: words, value: number, currentValueLabel: maybe(words) }),
    leaf('OutlineGroup', {
      data: of([1]),
      childrenOf: of((id) => (id === 1 ? [2, 3] : null)),
      expanded: of(new Set(), new Set([1])),
      children: built,
    }),
    leaf('Table', {
      data: of([], [1, 2]),
      children: fc
        .tuple(words, number)
        .map(([title, width]) => <Q.TableColumn {...{ title, width }} value={String} />),
    }),
    leaf('EditButton', { value: fc.boolean(), onChange: handler }),
    leaf('DatePicker', { ...labelled, value: of(new Date(2030, 0, 31)) }),
    leaf('ColorPicker', { ...labelled, value: color, supportsOpacity: fc.boolean() }),
    leaf('NumberField', { ...labelled, value: of(null, 1234.5) }),
    leaf('ShareLink PhotosPicker', { item: words, onChange: handler, children: words }),
    leaf('ContainerRelativeShape ToolbarSpacer'),
    leaf('PhaseAnimator', { phases: of([0, 1]), trigger: of(0), children: built }),
    leaf('KeyframeAnimator', { initialValue: of({ x: 0 }), keyframes: of({}), children: built }),
    leaf('TimelineView', { schedule: of([]), children: built }),
  ];
}

export const allKinds = (number) =>
  [
    layoutKinds(number),
    layoutKinds(number),
    drawings(number),
    controls(number),
    structures(number),
    appKinds(number),
  ].map((group) => fc.oneof(...group));
