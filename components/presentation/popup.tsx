import { useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import { type Point } from '../../renderer/values/index.js';
import { transition, Transition } from '../animation/transition.js';
import { element, useElementHandle, type ElementOptions } from '../core/element.js';
import { Modified } from '../core/modified.js';
import { modifier, type ContainerProps, type ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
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
import { popupDepthKey } from './contexts.js';
import { floatingCard, standardText } from './floating-card.js';
import { FocusScope } from './focus.js';
import { Outlet } from './outlet.js';
import { usePageEvent } from './page-events.js';
import { itemsIn, ListKeys } from './popup-keys.js';
import { CARD_PADDING, PopupLayer, type Anchoring } from './popup-layer.js';
import { Presented } from './presented.js';

interface PopupProps {
  role: 'menu' | 'listbox';
  /** Those of the element with the role: its id and its name. */
  attributes: ElementOptions['attributes'];
  /** The item that gets the focus, if none is selected. */
  start?: 'first' | 'last';
  point?: Point | undefined;
  onClose: () => void;
  /** A key that closes it, beside Escape and Tab. */
  closingKey?: string;
  /** One view, which holds the items. */
  children: ReactNode;
}

/** How far the text of a row is from the row's edge. */
export const ROW_INSET = 14;

export const popupAppearance = (): Transition =>
  Transition.opacity
    .combined(Transition.offset({ y: -6 }))
    .animation(Animation.easeOut({ duration: 0.15 }));

/** A card of items beside the view that declares it, with the keys of a menu or a listbox. */
export function Popup(props: PopupProps): ReactElement {
  const { role, attributes, start = 'first', onClose, closingKey, children } = props;
  const source = useRef<ViewNode>(null);
  const findSource = useCallback(() => source.current, []);
  const list = useElementHandle();
  const [keys] = useState(() => new ListKeys());

  const depth = useScope('<Menu>').environment.get(popupDepthKey) + 1;

  // Inside the room, the backdrop takes the pointer. The button that opened the popup also closes it.
  const closeIfOutside = (event: PointerEvent) => {
    const target = event.composedPath()[0] as Partial<Element>;
    const depthThere = Number(
      target.closest?.('[data-quoin-popup]')?.getAttribute('data-quoin-popup'),
    );
    const controlled = target.closest?.('[aria-controls]')?.getAttribute('aria-controls');
    const isOnOpener = controlled !== undefined && controlled === attributes.id;
    if (!(depthThere >= depth || isOnOpener)) onClose();
  };
  usePageEvent('pointerdown', closeIfOutside, { capture: true });

  const keydown = (event: KeyboardEvent) => {
    const target = list.element && keys.target(event, itemsIn(list.element), role === 'menu');
    if (target) target.focus();
    else if (['Escape', 'Tab', closingKey].includes(event.key)) onClose();
    else if (event.key === 'Enter' || event.key === ' ') (event.target as HTMLElement).click();
    else return;
    event.preventDefault();
    if (event.key === 'Escape') event.stopPropagation();
  };
  // A press does not move the focus by itself here, and the menu may stay open after it.
  const click = ({ target, currentTarget }: MouseEvent) =>
    itemsIn(currentTarget as Element)
      .find((item) => item.contains(target as Node))
      ?.focus({ preventScroll: true });
  const pick = (scope: HTMLElement) => {
    const items = itemsIn(scope);
    const selected = items.find((item) => item.getAttribute('aria-selected') === 'true');
    const item = selected ?? items.at(start === 'first' ? 0 : -1);
    // Only the list can scroll: it lies in the top layer. jsdom has no such method.
    (item as Partial<HTMLElement> | undefined)?.scrollIntoView?.({ block: 'nearest' });
    return item;
  };
  const listElement = element({
    attributes: { role, tabindex: '-1', ...attributes },
    on: { keydown, click },
    handle: list,
  });
  const keepingFocus = element({
    attributes: { 'data-quoin-popup': String(depth) },
    on: { mousedown: (event) => event.preventDefault() },
  });
  // A submenu has none, so that the menu around it stays within reach.
  const backdrop =
    depth === 1 &&
    background(
      <Rectangle
        modifiers={[
          fill('clear'),
          contentShape(<Rectangle />),
          onTapGesture(() => onClose()),
          keepingFocus,
        ]}
      />,
    );
  const inside = modifier('menu', (chain) => chain.inherit(popupDepthKey, depth));

  return (
    <>
      <Outlet ref={source} />
      <FocusScope scope={list} pick={pick} />
      <Presented>
        <Beside
          source={findSource}
          kind={depth > 1 ? 'submenu' : 'menu'}
          point={props.point}
          modifiers={[backdrop, transition(popupAppearance())]}
        >
          <ScrollView shrinkToFit modifiers={[standardText(), floatingCard(22), keepingFocus]}>
            <Modified name="Menu" modifiers={[inside, padding(CARD_PADDING), listElement]}>
              {children}
            </Modified>
          </ScrollView>
        </Beside>
      </Presented>
    </>
  );
}

export function Beside({
  modifiers,
  children,
  ...anchoring
}: ContainerProps & Anchoring): ReactElement {
  return useView('Menu', modifiers).render(PopupLayer, anchoring, children);
}

/** The look of one item. */
export function PopupRow(props: ViewProps & { isPressed?: boolean; children: ReactNode }) {
  const [isHovered, setIsHovered] = useState(false);
  const highlight = fill(isHovered || props.isPressed ? 'tertiaryFill' : 'clear');
  return (
    <HStack
      spacing={10}
      modifiers={[
        padding({ horizontal: ROW_INSET, vertical: 10 }),
        frame({ maxWidth: Infinity, minHeight: 42, alignment: 'leading' }),
        background(<RoundedRectangle cornerRadius={14} modifiers={[highlight]} />),
        contentShape(<Rectangle />),
        onHover(setIsHovered),
        props.modifiers,
      ]}
    >
      {props.children}
    </HStack>
  );
}
