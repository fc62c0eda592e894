import { useEffectEvent, useLayoutEffect, useState, type ReactElement } from 'react';
import { HorizontalGuides } from '../../renderer/layout/index.js';
import { byEdge, type Environment, horizontalSizeClassKey } from '../../renderer/values/index.js';
import { hasLabelColumnKey } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import {
  defineModifier,
  modifier,
  type ContainerProps,
  type Modifier,
  type Modifiers,
} from '../core/modifier.js';
import { isInListKey, sidebarRowKey } from '../core/row-keys.js';
import { scopeOf, useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { padding } from '../frames/padding.js';
import { hasScrollReaderKey } from '../groups/group-layers.js';
import { contentMarginsKey } from '../scrolling/keys.js';
import { lazyScopeOf } from '../scrolling/lazy/lazy-containers.js';
import { scrolling } from '../scrolling/scroll-view.js';
import { background } from '../styling/background.js';
import { withOpacity } from '../styling/styles.js';
import {
  columnKey,
  FocusRowsContext,
  listStyleKey,
  scrollContentBackgroundKey,
  selectingKey,
  type ListStyle,
  sectionStyleKey,
} from './keys.js';
import { ListLayer } from './list-layer.js';
import { LIST_MARGINS } from './metrics.js';
import { ListRowLayer } from './row-layer.js';
import { LIST_SECTIONS, SIDEBAR_SECTIONS } from './section-styles.js';

export type ListProps = ContainerProps;

/** As a made style, the plain one is not replaced by `backgroundStyle`. */
const BACKGROUNDS = {
  grouped: 'groupedBackground',
  plain: withOpacity('background', 1),
  sidebar: 'secondaryGroupedBackground',
} as const;

/** At a compact width, a sidebar looks like a grouped list. */
function styleIn(environment: Environment, given: ListStyle | undefined) {
  const usual = environment.get(columnKey)?.isSidebar ? 'sidebar' : 'grouped';
  const style = given ?? environment.get(listStyleKey) ?? usual;
  if (style !== 'sidebar') return { style, sidebar: null };
  return environment.get(horizontalSizeClassKey) === 'compact'
    ? ({ style: 'grouped', sidebar: 'folded' } as const)
    : ({ style, sidebar: 'beside' } as const);
}

function lookOf(kind: RowsKind, style: ListStyle, environment: Environment): Modifiers {
  const replaced = environment.get(contentMarginsKey);
  const margins = LIST_MARGINS[style];
  return [
    margins && padding(byEdge((edge) => (replaced?.[edge] === undefined ? margins[edge] : 0))),
    kind.scrolling,
    background(environment.get(scrollContentBackgroundKey) ? BACKGROUNDS[style] : 'clear'),
  ];
}

/** What a Table has in place of a List's own parts. */
export interface RowsKind {
  readonly Layer: typeof ListLayer;
  readonly RowLayer: typeof ListRowLayer;
  readonly scrolling: Modifier;
}

const LIST: RowsKind = {
  Layer: ListLayer,
  RowLayer: ListRowLayer,
  scrolling: /* @__PURE__ */ scrolling({ axes: 'vertical', shrinkToFit: false }),
};

const asRow = defineModifier(
  'row',
  (chain, kind: RowsKind, { style, sidebar }: ReturnType<typeof styleIn>) => {
    chain.wrap(kind.RowLayer, style);
    chain.inherit(isInListKey, true);
    chain.inherit(sidebarRowKey, sidebar);
    chain.inherit(hasLabelColumnKey, false);
    chain.inherit(sectionStyleKey, style === 'sidebar' ? SIDEBAR_SECTIONS : LIST_SECTIONS);
  },
);

const withRowNodes = modifier('rows', (chain) => chain.inherit(hasScrollReaderKey, true));

interface RowsProps extends ContainerProps {
  name: string;
  style?: ListStyle;
  isLazy?: boolean;
  kind?: RowsKind;
}

/** A List, a Table or a grouped Form, inside its modifiers. Without a `style`, it follows `listStyle`. */
export function Rows(props: RowsProps): ReactElement {
  const { name, isLazy = true, kind = LIST, children } = props;
  const { environment } = useScope(`<${name}>`);
  const look = styleIn(environment, props.style);
  const { style } = look;
  const selecting = environment.get(selectingKey);
  const [focusableRow, setFocusableRow] = useState<Modifier>();
  // A split view resets its other columns once the app has taken a selection.
  const didChange = useEffectEvent(() => environment.get(columnKey)?.didChange());
  const selected = selecting?.value();
  useLayoutEffect(() => didChange(), [selected]);
  const view = useView(name, [!isLazy && withRowNodes, lookOf(kind, style, environment)]);
  const options = {
    axis: 'vertical',
    guide: HorizontalGuides.leading,
    spacing: 0,
    tracks: undefined,
    pinned: { header: style === 'plain', footer: false },
    style,
    hasOwnTopMargin: environment.get(contentMarginsKey)?.top !== undefined,
    selection: selecting?.mode ?? (focusableRow && 'none'),
  } as const;
  const rows = (
    <Modified name={name} modifiers={[asRow(kind, look), selecting?.row ?? focusableRow]}>
      <FocusRowsContext value={setFocusableRow}>{children}</FocusRowsContext>
    </Modified>
  );
  return view.render(kind.Layer, options, rows, isLazy ? lazyScopeOf : scopeOf);
}

/**
 * A scrolling column of rows: each view inside is one. A ForEach in it builds only the rows near the
 * screen. Proposed no height, as inside a ScrollView, it is as tall as its rows.
 * @example <List><Section header="Today"><ForEach data={tasks}>{(t) => <Text>{t.title}</Text>}</ForEach></Section></List>
 */
export const List = defineView(
  'List',
  function List({ modifiers, children }: ListProps): ReactElement {
    return (
      <Modified name="List" modifiers={modifiers}>
        <Rows name="List">{children}</Rows>
      </Modified>
    );
  },
);

/**
 * Sets the look of the Lists in a view. The default is `'sidebar'` in the sidebar of a split view, and
 * `'grouped'` anywhere else.
 * @example <List modifiers={[listStyle('plain')]}>…</List>
 */
export const listStyle = defineModifier('listStyle', (chain, style: ListStyle) => {
  chain.inherit(
    listStyleKey,
    chain.check.oneOf('the style', style, ['grouped', 'plain', 'sidebar']),
  );
});

/**
 * Hides the background of the Lists and Forms inside, so that one of your own shows. It is `'visible'` by default.
 * @example <List modifiers={[scrollContentBackground('hidden'), background('mint')]}>…</List>
 */
export const scrollContentBackground = defineModifier(
  'scrollContentBackground',
  (chain, visibility: 'visible' | 'hidden') => {
    chain.inherit(
      scrollContentBackgroundKey,
      chain.check.lookUp('the visibility', visibility, { visible: true, hidden: false }),
    );
  },
);
