import { useState, type ReactElement, type ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { horizontalSizeClassKey, sum } from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { stringsIn } from '../core/strings.js';
import { useView } from '../core/use-view.js';
import { optionalHandler } from '../events/gesture.js';
import { onGeometryChange } from '../geometry/on-geometry-change.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { columnKey } from '../lists/keys.js';
import { floatingPanel } from '../lists/sidebar-look.js';
import { ColumnContext, searchFieldKey } from '../presentation/contexts.js';
import { asView } from '../text/text.js';
import { asBarButton } from './navigation-bar.js';
import { clipping } from './navigation-stack.js';
import { Page } from './page.js';
import { PagesLayer } from './pages-layer.js';
import { SplitLayer } from './split-layer.js';
import { useColumnStacks } from './use-column-stacks.js';
import { LEAST_DETAIL, rangesOf, useColumnWidths, type ColumnWidths } from './use-column-widths.js';
import { COLUMNS, useCompactColumn, type NavigationSplitViewColumn } from './use-compact-column.js';

const VISIBILITIES = ['all', 'doubleColumn', 'detailOnly'] as const;

/** Which columns a wide NavigationSplitView shows: all, the last two, or the last. */
export type NavigationSplitViewVisibility = (typeof VISIBILITIES)[number];

export interface NavigationSplitViewProps extends ViewProps {
  sidebar: ReactNode;
  /** A middle column. */
  content?: ReactNode;
  detail: ReactNode;
  /** @default its own state: all that there is room for */
  columnVisibility?: NavigationSplitViewVisibility;
  onColumnVisibilityChange?: (visibility: NavigationSplitViewVisibility) => void;
  /**
   * The column that is shown at a compact width.
   * @default its own state, which starts at the sidebar
   */
  compactColumn?: NavigationSplitViewColumn;
  /** Called when a row is chosen under `listSelection`, on going back, and on folding to the column in use. */
  onCompactColumnChange?: (column: NavigationSplitViewColumn) => void;
  /**
   * A number fixes a column's width. Within a range, the user can change it.
   * @default { sidebar: { min: 200, ideal: 280, max: 400 }, content: { min: 260, ideal: 340, max: 520 } }
   */
  columnWidths?: ColumnWidths;
}

const SIDEBAR: IconData = [
  ['rect', { x: 3, y: 4, width: 18, height: 16, rx: 3 }],
  ['path', { d: 'M9.5 4v16' }],
];

function Columns(props: NavigationSplitViewProps): ReactElement {
  const { environment } = useScope('<NavigationSplitView>');
  const check = environment.checks.forView('NavigationSplitView');
  const isCompact = environment.get(horizontalSizeClassKey) === 'compact';
  const compact = useCompactColumn(isCompact, props.compactColumn, props.onCompactColumnChange);
  const { stacksIn, followingRowsOf } = useColumnStacks();
  const [ownVisibility, setOwnVisibility] = useState<NavigationSplitViewVisibility>();
  const [isRoomy, setIsRoomy] = useState(true);
  const [hasMoved, setHasMoved] = useState(false);
  optionalHandler('onColumnVisibilityChange', props.onColumnVisibilityChange, check);
  optionalHandler('onCompactColumnChange', props.onCompactColumnChange, check);

  const columns = COLUMNS.filter((name) => name !== 'content' || props.content !== undefined);
  const ranges = rangesOf(props.columnWidths ?? {}, columns.length - 1, check);
  const visibility = check.oneOf(
    'columnVisibility',
    props.columnVisibility ?? ownVisibility ?? (isRoomy ? 'all' : 'doubleColumn'),
    VISIBILITIES,
  );
  const hiddenCount = { all: 0, doubleColumn: columns.length - 2, detailOnly: columns.length - 1 }[
    visibility
  ];
  const { widths, dividers, measuring } = useColumnWidths(ranges, hiddenCount, isCompact);
  const wanted = check.oneOf('compactColumn', compact.column, COLUMNS);
  const top = columns.includes(wanted) ? columns.indexOf(wanted) : 1;

  const goTo = (index: number) => {
    const column = columns[index];
    if (!column) return;
    if (isCompact) ignoreSecondClick();
    setHasMoved(isCompact);
    compact.choose(column);
  };
  const toggleSidebar = () => {
    const next = hiddenCount > 0 ? 'all' : columns.length > 2 ? 'doubleColumn' : 'detailOnly';
    withAnimation(Animation.smooth({ duration: 0.35 }), () => {
      setOwnVisibility(next);
      props.onColumnVisibilityChange?.(next);
    });
  };
  const attributes = {
    'aria-label': stringsIn(environment).sidebar,
    'aria-expanded': String(hiddenCount === 0),
  };
  const toggle = <Icon icon={SIDEBAR} modifiers={asBarButton(toggleSidebar, attributes)} />;

  const pages = columns.slice(0, isCompact ? top + 1 : undefined).map((name, index) => {
    const onBack = isCompact && index > 0 ? () => goTo(index - 1) : undefined;
    const advancing = modifier('column', (chain) =>
      chain.inherit(columnKey, {
        ...followingRowsOf(index),
        isFolded: isCompact,
        isSidebar: index === 0,
        didChoose: () => goTo(index + 1),
      }),
    );
    const column = {
      onBack,
      leading: !isCompact && index === Math.max(1, hiddenCount) && toggle,
      search: index === columns.length - 2 && environment.get(searchFieldKey),
      stacks: stacksIn(index),
    };
    return (
      <ColumnContext key={name} value={column}>
        <Page
          isColumn
          panel={index === 0 && !isCompact && floatingPanel()}
          onBack={onBack}
          takesFocus={hasMoved && isCompact}
          isCovered={isCompact && index < top}
          onUse={compact.noteUseOf[name]}
        >
          <Modified name="NavigationSplitView" modifiers={[advancing]}>
            {asView(props[name])}
          </Modified>
        </Page>
      </ColumnContext>
    );
  });
  const noteRoom = onGeometryChange(
    ({ size }) => size.width >= sum(ranges.map(({ ideal }) => ideal)) + LEAST_DETAIL,
    setIsRoomy,
  );
  const view = useView('NavigationSplitView', [clipping, noteRoom, measuring]);
  return isCompact
    ? view.render(PagesLayer, undefined, pages)
    : view.render(SplitLayer, { widths, hiddenCount }, [...pages, ...dividers]);
}

/**
 * Two or three columns, each with a bar of its own. At a compact width they fold into a stack, which
 * goes on when a row is chosen under `listSelection`. The columns that stay keep their state.
 * @example <NavigationSplitView sidebar={<Folders />} content={<Notes />} detail={<Note />} />
 */
export const NavigationSplitView = defineView(
  'NavigationSplitView',
  function NavigationSplitView(props: NavigationSplitViewProps): ReactElement {
    return (
      <Modified name="NavigationSplitView" modifiers={props.modifiers}>
        <Columns {...props} />
      </Modified>
    );
  },
);
