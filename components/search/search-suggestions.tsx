import {
  useCallback,
  useContext,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { press } from '../../renderer/input/index.js';
import { isComposing, moveInCollection } from '../../renderer/interaction/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import { listen } from '../../renderer/values/index.js';
import { element, useElementHandle } from '../core/element.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { useStrings } from '../core/strings.js';
import { useView } from '../core/use-view.js';
import { hidden } from '../effects/visibility.js';
import { itemsLook } from '../menus/menu-items.js';
import { afterPress } from '../presentation/contexts.js';
import { Outlet } from '../presentation/outlet.js';
import { Beside, PopupCard } from '../presentation/popup.js';
import { Presented } from '../presentation/presented.js';
import { ToolbarContext } from '../presentation/toolbar-outlets.js';
import { collectionOf, itemsIn } from '../presentation/use-popup-keys.js';
import { optionId, OptionsLayer } from './options-layer.js';
import { CompleteContext } from './search-completion.js';
import { addToSearch, type SuggestionsProps } from './search-extras.js';

function Options({
  modifiers,
  children,
  ...props
}: ContainerProps & OptionsLayer['props']): ReactElement {
  return useView('searchSuggestions', [itemsLook(), modifiers]).render(
    OptionsLayer,
    props,
    children,
  );
}

interface OpenSuggestionsProps extends SuggestionsProps {
  active: number;
  onActiveChange: (index: number) => void;
  onClose: () => void;
}

function OpenSuggestions(props: OpenSuggestionsProps): ReactElement {
  const { field, onActiveChange, onListChange, onClose } = props;
  const id = useId();
  const source = useRef<ViewNode>(null);
  const findSource = useCallback(() => source.current, []);
  const outlets = useContext(ToolbarContext);
  const findScopes = useCallback(() => outlets?.nodes.searchScopes, [outlets]);
  const [list, card] = [useElementHandle(), useElementHandle()];
  const [count, setCount] = useState(0);
  const active = props.active < count ? props.active : -1;
  const isEmpty = count === 0;

  useLayoutEffect(() => {
    if (isEmpty) return undefined;
    onListChange({ id, activeId: active < 0 ? undefined : optionId(id, active) });
    return () => onListChange(undefined);
  }, [onListChange, id, active, isEmpty]);

  const keydown = useEffectEvent((event: KeyboardEvent) => {
    if (isEmpty || !list.element || isComposing(event)) return;
    const items = itemsIn(list.element);
    if (event.key === 'Enter') {
      if (active < 0) {
        onClose();
        return;
      }
      press(items[active]);
    } else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const from = { index: active < 0 && event.key === 'ArrowUp' ? 0 : active };
      const options = { orientation: 'vertical', wraps: true } as const;
      const move = moveInCollection(event, collectionOf(items), from, options);
      if (!move) return;
      onActiveChange(move.index);
      // jsdom has no such method.
      (items[move.index] as Partial<HTMLElement> | undefined)?.scrollIntoView?.({
        block: 'nearest',
      });
    } else return;
    event.preventDefault();
    event.stopPropagation();
  });
  useLayoutEffect(
    () =>
      field.element &&
      listen(field.element, { keydown: (event) => keydown(event) }, { capture: true }),
    [field],
  );

  const ownsPress = (event: PointerEvent) =>
    event.composedPath().some((each) => each === card.element || each === field.element);
  const attributes = { id, role: 'listbox', 'aria-label': useStrings().searchSuggestions };
  return (
    <>
      <Outlet ref={source} />
      <Presented kind="suggestions" handle={list} onDismiss={onClose} {...{ isEmpty, ownsPress }}>
        <Beside kind="suggestions" source={findSource} clears={findScopes}>
          <PopupCard
            handle={card}
            ofList={element({ attributes, handle: list })}
            modifiers={[isEmpty && hidden()]}
          >
            <Options {...{ id, active }} onCountChange={setCount} modifiers={[afterPress(onClose)]}>
              <CompleteContext value={props.onComplete}>{props.children}</CompleteContext>
            </Options>
          </PopupCard>
        </Beside>
      </Presented>
    </>
  );
}

/** Is mounted while its field has the focus. Once closed, typing, a click or an arrow opens it again. */
function Suggestions(props: SuggestionsProps): ReactNode {
  const { field } = props;
  const [active, setActive] = useState<number | 'closed'>(-1);
  useLayoutEffect(() => {
    const open = () => setActive(-1);
    const keydown = ({ key }: KeyboardEvent) => {
      if (key === 'ArrowDown' || key === 'ArrowUp') open();
    };
    return field.element && listen(field.element, { input: open, click: open, keydown });
  }, [field]);
  return (
    active !== 'closed' && (
      <OpenSuggestions
        {...props}
        active={active}
        onActiveChange={setActive}
        onClose={() => setActive('closed')}
      />
    )
  );
}

/**
 * Lists views under the search field while it has the focus: those with a `searchCompletion`, Buttons, and
 * Sections of them. The arrows move among them and Enter picks one. Put it after `searchable`.
 * @example searchSuggestions(<Text modifiers={[searchCompletion('Laksa')]}>Laksa</Text>)
 */
export const searchSuggestions = defineModifier('searchSuggestions', (chain, content: ReactNode) =>
  addToSearch(chain, { suggestions: { List: Suggestions, content } }),
);
