import type { ReactElement } from 'react';
import { HorizontalGuides } from '../../renderer/layout/index.js';
import { hasLabelColumnKey } from '../core/control-keys.js';
import { Modified } from '../core/modified.js';
import { modifier, type ContainerProps, type Modifier } from '../core/modifier.js';
import { ScopeContext, scopeOf, useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { padding } from '../frames/padding.js';
import { sectionStyleKey } from '../groups/section.js';
import { lazyScope } from '../scrolling/lazy/lazy-containers.js';
import { scrolling } from '../scrolling/scroll-view.js';
import { background } from '../styling/background.js';
import { isInListKey, listStyleKey, type ListStyle } from './keys.js';
import { ListLayer } from './list-layer.js';
import { CARD_INSET, SECTION_SPACING } from './metrics.js';
import { ListRowLayer } from './row-layer.js';
import { LIST_SECTIONS } from './section-styles.js';

export type ListProps = ContainerProps;

const RUN_MARGIN = SECTION_SPACING / 2;
const SCROLLING = scrolling({ axes: 'vertical', shrinkToFit: false });

const LOOKS = {
  grouped: [
    padding({ horizontal: CARD_INSET, vertical: RUN_MARGIN }),
    SCROLLING,
    background('groupedBackground'),
  ],
  plain: [SCROLLING, background('background')],
};

const asRow = (style: ListStyle) =>
  modifier('row', (chain) => {
    chain.wrap(ListRowLayer, style);
    chain.inherit(isInListKey, true);
    chain.inherit(hasLabelColumnKey, false);
    chain.inherit(sectionStyleKey, LIST_SECTIONS);
  });

interface RowsProps extends ContainerProps {
  name: string;
  style?: ListStyle;
  isLazy?: boolean;
}

/** A List or a grouped Form, inside its modifiers. Without a `style`, it follows `listStyle`. */
export function Rows(props: RowsProps): ReactElement {
  const { name, isLazy = true, children } = props;
  const inherited = useScope(`<${name}>`).environment.get(listStyleKey);
  const style = props.style ?? inherited;
  const view = useView(name, LOOKS[style]);
  const options = {
    axis: 'vertical',
    guide: HorizontalGuides.leading,
    spacing: 0,
    tracks: undefined,
    pinned: { header: style === 'plain', footer: false },
    runMargin: style === 'grouped' ? RUN_MARGIN : 0,
  } as const;
  const scope = scopeOf(view.environment);
  return view.render(
    ListLayer,
    options,
    <ScopeContext value={isLazy ? lazyScope(scope) : scope}>
      <Modified name={name} modifiers={[asRow(style)]}>
        {children}
      </Modified>
    </ScopeContext>,
  );
}

/**
 * A scrolling column of rows: each view inside is one. A ForEach in it builds only the rows near the
 * screen. Proposed no height, as inside a ScrollView, it is as tall as its rows.
 * @example <List><Section header="Today"><ForEach data={tasks}>{(t) => <Text>{t.title}</Text>}</ForEach></Section></List>
 */
export function List({ modifiers, children }: ListProps): ReactElement {
  return (
    <Modified name="List" modifiers={modifiers}>
      <Rows name="List">{children}</Rows>
    </Modified>
  );
}

/**
 * Sets the look of the Lists in a view. The default is `'grouped'`.
 * @example <List modifiers={[listStyle('plain')]}>…</List>
 */
export const listStyle = (style: ListStyle): Modifier =>
  modifier('listStyle', (chain) => {
    chain.inherit(listStyleKey, chain.check.oneOf('the style', style, ['grouped', 'plain']));
  });
