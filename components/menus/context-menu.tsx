import { useState, type ReactElement, type ReactNode } from 'react';
import { child, group, type Item } from '../../renderer/display/index.js';
import {
  Action,
  ignoreSecondClick,
  LongPressRecognizer,
  type GesturePart,
  type InputProps,
  type ShownFrame,
  type Target,
  type Tracker,
  type TrackerClass,
} from '../../renderer/input/index.js';
import { listen, show, type Point, type Proposal, type Size } from '../../renderer/values/index.js';
import { actionButton } from '../accessibility/action-button.js';
import { isInteractive } from '../accessibility/semantics.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { useRelay, type Relaying } from '../core/relay.js';
import { stringsIn, useStrings } from '../core/strings.js';
import { selectingKey } from '../lists/keys.js';
import { RowExtraLayer } from '../lists/row-extra-layer.js';
import { Popup } from '../presentation/popup.js';
import { HStack } from '../stacks/stacks.js';
import { closingAfterPress } from './menu-dismissal.js';
import { MenuItems } from './menu-items.js';
import { asMenuChoices } from './menu.js';

interface Opener {
  /** With no point, it opens beside the view. */
  open(point?: Point): void;
}

const isMenuKey = ({ key, shiftKey }: KeyboardEvent) =>
  key === 'ContextMenu' || (key === 'F10' && shiftKey);

/** Takes the right button and the menu key. A field keeps the browser's own menu. */
class MenuRequests implements Tracker {
  readonly dispose: () => void;

  constructor(shown: ShownFrame) {
    const request = (event: Event, targets: readonly Target[], isAtPoint: boolean) => {
      const target = targets.find(
        ({ layer }) => layer instanceof ContextMenuLayer && layer.isEnabled,
      );
      const origin = event.target as Element;
      if (
        !(target?.layer instanceof ContextMenuLayer) ||
        event.defaultPrevented ||
        origin.closest('.quoin-embedded')
      )
        return;
      event.preventDefault();
      target.layer.relay?.open(isAtPoint ? target.location : undefined);
    };
    this.dispose = listen(shown.hostElement, {
      contextmenu: (event) => request(event, shown.targetsOf(event), true),
      keydown: (event) =>
        isMenuKey(event) && request(event, shown.targetsAround(event.target), false),
    });
  }
}

class ContextMenuLayer
  extends RowExtraLayer<InputProps & { hasButton: boolean }>
  implements Relaying<Opener>
{
  override readonly fillsFrame = true;
  relay: Opener | undefined = undefined;
  private readonly action = new Action(() => this.relay?.open());

  override get parts(): readonly GesturePart[] {
    const options = {
      minimumDuration: 0.5,
      maximumDistance: 10,
      onEnded: () => this.relay?.open(),
    };
    return this.isEnabled
      ? [{ kind: 'hold', Recognizer: LongPressRecognizer, options, yieldsToSelection: true }]
      : [];
  }

  override get trackers(): readonly TrackerClass[] {
    return [MenuRequests];
  }

  /** A screen reader gets a button. So does the keyboard, if the view has nothing else to focus. */
  protected override paintAround(proposal: Proposal, size: Size): Item {
    const content = super.paintAround(proposal, size) ?? group(size, []);
    if (!this.props.hasButton) return content;
    const isSelectable = this.row && this.environment.get(selectingKey);
    const button = actionButton(this.action, stringsIn(this.environment).moreActions, size, {
      'aria-haspopup': 'menu',
      'data-quoin-untouchable': '',
      tabindex: isSelectable || isInteractive(content) ? '-1' : undefined,
      disabled: this.isEnabled ? undefined : '',
    });
    return group(size, [child(content), child(button)]);
  }
}

function ContextMenu({ children }: { children: ReactNode }): ReactElement {
  const [place, setPlace] = useState<{ point: Point | undefined }>();
  const relay = useRelay(ContextMenuLayer, { open: (point) => setPlace({ point }) });
  const { moreActions } = useStrings();
  const close = () => setPlace(undefined);
  const act = () => {
    ignoreSecondClick();
    close();
  };
  return (
    <>
      <HStack modifiers={[relay]} />
      {place && (
        <Popup
          role="menu"
          attributes={{ 'aria-label': moreActions }}
          point={place.point}
          onClose={close}
        >
          <MenuItems modifiers={[asMenuChoices, closingAfterPress(act)]}>{children}</MenuItems>
        </Popup>
      )}
    </>
  );
}

/** A Table's rows go without the button, which would be one more cell in each. */
export function addContextMenu(chain: Chain, items: ReactNode, hasButton: boolean): void {
  chain.wrapWithContent(ContextMenuLayer, { hasButton }, <ContextMenu>{items}</ContextMenu>);
}

/**
 * Gives the view, or all of its row in a List, a menu: on a right click, a long press or the menu key.
 * It holds what a Menu does.
 * @example contextMenu(<Button onPress={copy}>Copy</Button>)
 */
export const contextMenu = defineModifier(
  'contextMenu',
  (chain, items: ReactNode) => {
    if (typeof items === 'string' || typeof items === 'function')
      throw chain.check.error(`the menu is ${show(items)}`, 'Pass Buttons.');
    if (items) addContextMenu(chain, items, true);
  },
  { isForRow: true },
);
