import { useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Animation } from '../../renderer/animation/animation.js';
import type { ViewNode } from '../../renderer/tree/view-node.js';
import { transition, Transition } from '../animation/transition.js';
import { element, useElementHandle, type ElementOptions } from '../core/element.js';
import { Modified } from '../core/modified.js';
import type { ContainerProps, ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { background } from '../drawing/background.js';
import { contentShape } from '../events/hit-testing.js';
import { onHover } from '../events/on-hover.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { frame } from '../layout/frame.js';
import { padding } from '../layout/padding.js';
import { ScrollView } from '../scrolling/scroll-view.js';
import { Rectangle, RoundedRectangle } from '../shapes/shapes.js';
import { fill } from '../shapes/shape-modifiers.js';
import { HStack } from '../stacks/stacks.js';
import { FocusScope } from './focus.js';
import { Outlet } from './outlet.js';
import { usePageEvent } from './page-events.js';
import { itemsIn, ListKeys } from './popup-keys.js';
import { PopupLayer } from './popup-layer.js';
import { Presented } from './presented.js';
import { floatingCard, standardText } from './surface.js';

interface PopupProps {
  role: 'menu' | 'listbox';
  /** Those of the element with the role: its id and its name. */
  attributes: ElementOptions['attributes'];
  /** The item that gets the focus, if none is selected. */
  start?: 'first' | 'last';
  onClose: () => void;
  /** A key that closes it, beside Escape and Tab. */
  closingKey?: string;
  /** One view, which holds the items. */
  children: ReactNode;
}

/** How far the text of a row is from the row's edge. */
export const ROW_INSET = 14;

const appearance = () =>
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

  // Inside the room, the backdrop takes the pointer. The button that opened the popup also closes it.
  usePageEvent('pointerdown', (event) => {
    const target = event.composedPath()[0] as Partial<Element>;
    if (!target.closest?.('[data-quoin-popup], [aria-haspopup][aria-expanded="true"]')) onClose();
  });

  const keydown = (event: KeyboardEvent) => {
    const target = list.element && keys.target(event, itemsIn(list.element), role === 'menu');
    if (target) target.focus();
    else if (['Escape', 'Tab', closingKey].includes(event.key)) onClose();
    else if (event.key === 'Enter' || event.key === ' ') (event.target as HTMLElement).click();
    else return;
    event.preventDefault();
  };
  const pick = (scope: HTMLElement) => {
    const items = itemsIn(scope);
    const selected = items.find((item) => item.getAttribute('aria-selected') === 'true');
    return selected ?? items.at(start === 'first' ? 0 : -1);
  };
  const listElement = element({
    attributes: { role, tabindex: '-1', ...attributes },
    on: { keydown },
    handle: list,
  });
  const keepingFocus = element({
    attributes: { 'data-quoin-popup': '' },
    on: { mousedown: (event) => event.preventDefault() },
  });
  const backdrop = background(
    <Rectangle
      modifiers={[fill('clear'), contentShape(<Rectangle />), onTapGesture(() => onClose())]}
    />,
  );

  return (
    <>
      <Outlet ref={source} />
      <FocusScope scope={list} pick={pick} />
      <Presented>
        <Beside source={findSource} modifiers={[backdrop, keepingFocus, transition(appearance())]}>
          <ScrollView shrinkToFit modifiers={[standardText(), floatingCard(22)]}>
            <Modified name="Menu" modifiers={[padding(8), listElement]}>
              {children}
            </Modified>
          </ScrollView>
        </Beside>
      </Presented>
    </>
  );
}

function Beside(props: ContainerProps & { source: () => ViewNode | null }): ReactElement {
  return useView('Menu', props.modifiers).render(PopupLayer, props.source, props.children);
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
