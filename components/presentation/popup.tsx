import {
  useCallback,
  useContext,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Animation } from '../../renderer/animation/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import type { Point } from '../../renderer/values/index.js';
import { Transition, transition } from '../animation/transition.js';
import {
  element,
  useElementHandle,
  type ElementHandle,
  type ElementOptions,
} from '../core/element.js';
import { Modified } from '../core/modified.js';
import type { ContainerProps, Modifier, Modifiers, ViewProps } from '../core/modifier.js';
import { ScreenContext } from '../core/screen.js';
import { useView } from '../core/use-view.js';
import { contentShape } from '../events/hit-testing.js';
import { onHover } from '../events/on-hover.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { ScrollView } from '../scrolling/scroll-view.js';
import { fill } from '../shapes/shape-modifiers.js';
import { Rectangle, RoundedRectangle } from '../shapes/shapes.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { useIsInMenu } from './contexts.js';
import { floatingCard, standardText } from './floating-card.js';
import { Outlet } from './outlet.js';
import { CARD_PADDING, PopupLayer, type Anchoring } from './popup-layer.js';
import { Presented } from './presented.js';
import { itemsIn, usePopupKeys, type PopupKeyOptions } from './use-popup-keys.js';

interface PopupProps extends PopupKeyOptions {
  /** Those of the element with the role: its id and its name. */
  attributes: ElementOptions['attributes'];
  /** The index of the item that gets the focus. -1 is the last. */
  start?: number;
  point?: Point | undefined;
  /** One view, which holds the items. */
  children: ReactNode;
}

/** How far the text of a row is from the row's edge. */
export const ROW_INSET = 14;
export const ROW_RADIUS = 14;

export const popupAppearance = (): Transition =>
  Transition.opacity
    .combined(Transition.offset({ y: -6 }))
    .animation(Animation.easeOut({ duration: 0.15 }));

const prevent = (event: Event) => event.preventDefault();

/** Some systems follow the key or the long press that opened a menu with an event for their own. */
const keepingFocus = (handle: ElementHandle, attributes = {}) =>
  element({ attributes, on: { mousedown: prevent, contextmenu: prevent }, handle });

/** A card of items beside the view that declares it, with the keys of a menu or a listbox. */
export function Popup(props: PopupProps): ReactElement {
  const { role, attributes, start = 0, onClose, children } = props;
  const source = useRef<ViewNode>(null);
  const findSource = useCallback(() => source.current, []);
  const [list, card, backdrop] = [useElementHandle(), useElementHandle(), useElementHandle()];
  const isSubmenu = useIsInMenu();
  const keydown = usePopupKeys(props);

  const { isCovered } = useContext(ScreenContext);
  const close = useEffectEvent(() => onClose());
  useLayoutEffect(() => {
    if (isCovered) close();
  }, [isCovered]);

  const ownsPress = (event: PointerEvent) => {
    const path = event.composedPath() as Partial<Element>[];
    const isOn = ({ element: own }: ElementHandle) => own !== undefined && path.includes(own);
    // The button that opened it closes it by itself, and so does the backdrop, once the tap is complete.
    // A right click is for what lies under the backdrop.
    const isOnOpener = path.some(
      (each) => attributes.id && each.getAttribute?.('aria-controls') === attributes.id,
    );
    return isOn(card) || isOnOpener || (isOn(backdrop) && event.button !== 2 && !event.ctrlKey);
  };
  // A press does not move the focus by itself here, and the menu may stay open after it.
  const click = ({ target, currentTarget }: MouseEvent) => {
    const item = itemsIn(currentTarget as Element).find((each) => each.contains(target as Node));
    if (item) list.focus({}, () => item);
  };
  const entry = (scope: HTMLElement) => {
    const item = itemsIn(scope).at(start);
    // Only the list can scroll: it lies in the top layer. jsdom has no such method.
    (item as Partial<HTMLElement> | undefined)?.scrollIntoView?.({ block: 'nearest' });
    return item;
  };

  const listElement = element({
    attributes: { role, tabindex: '-1', ...attributes },
    on: { keydown, click },
    handle: list,
  });
  // A submenu has none, so that the menu around it stays within reach.
  const behind =
    !isSubmenu &&
    background(
      <Rectangle
        modifiers={[
          fill('clear'),
          contentShape(<Rectangle />),
          onTapGesture(() => onClose()),
          keepingFocus(backdrop),
        ]}
      />,
    );
  return (
    <>
      <Outlet ref={source} />
      <Presented
        kind="menu"
        handle={list}
        entry={entry}
        onDismiss={() => onClose()}
        ownsPress={ownsPress}
      >
        <Beside
          source={findSource}
          kind={isSubmenu ? 'submenu' : 'menu'}
          point={props.point}
          modifiers={[behind, transition(popupAppearance())]}
        >
          <PopupCard handle={card} ofList={listElement}>
            {children}
          </PopupCard>
        </Beside>
      </Presented>
    </>
  );
}

/** Holds one view with the items, which `ofList` gives its role. A press on it leaves the focus where it is. */
export function PopupCard(props: ContainerProps & { handle: ElementHandle; ofList: Modifier }) {
  const look = [
    standardText(),
    floatingCard(22),
    keepingFocus(props.handle, { 'data-quoin-card': '' }),
    props.modifiers,
  ];
  return (
    <ScrollView shrinkToFit modifiers={look}>
      <Modified name="Menu" modifiers={[padding(CARD_PADDING), props.ofList]}>
        {props.children}
      </Modified>
    </ScrollView>
  );
}

export function Beside({
  modifiers,
  children,
  ...anchoring
}: ContainerProps & Anchoring): ReactElement {
  return useView('Menu', modifiers).render(PopupLayer, anchoring, children);
}

/** Shades an item while the pointer is over it or holds it down. */
export function useHighlight(isPressed: boolean | undefined): Modifiers {
  const [isHovered, setIsHovered] = useState(false);
  const highlight = fill(isHovered || isPressed ? 'tertiaryFill' : 'clear');
  return [
    background(<RoundedRectangle cornerRadius={ROW_RADIUS} modifiers={[highlight]} />),
    contentShape(<Rectangle />),
    onHover(setIsHovered),
  ];
}

/** The look of one item. */
export function PopupRow(props: ViewProps & { isPressed?: boolean; children: ReactNode }) {
  return (
    <HStack
      spacing={10}
      modifiers={[
        padding({ horizontal: ROW_INSET, vertical: 10 }),
        frame({ maxWidth: Infinity, minHeight: 42, alignment: 'leading' }),
        useHighlight(props.isPressed),
        props.modifiers,
      ]}
    >
      {props.children}
    </HStack>
  );
}
