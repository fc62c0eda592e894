import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react';
import { Timer } from '../../renderer/input/index.js';
import { useStyledButton } from '../buttons/button.js';
import { afterPressKey } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { toText } from '../core/flag.js';
import type { ViewProps } from '../core/modifier.js';
import { useLayer } from '../core/relay.js';
import { useScope } from '../core/scope.js';
import { useStrings } from '../core/strings.js';
import type { IconData } from '../images/icon-path.js';
import { Label } from '../labels/label.js';
import { afterPress } from '../presentation/contexts.js';
import { pageOf } from './page-of.js';

export interface ShareLinkProps extends ViewProps {
  /** A URL, or a text. A string that starts with `http://` or `https://` counts as a URL. */
  item: string | URL;
  /** For an email's subject, and the like. */
  subject?: string;
  /** Goes with the item. */
  message?: string;
  /** Called if the item could be neither shared nor copied. Without it, there is a warning. */
  onError?: (error: unknown) => void;
  /** The label. By default it is "Share", with its sign. */
  children?: ReactNode;
}

const SHARE: IconData = [
  [
    'path',
    {
      d: 'M12 15V3M8 6.5 12 2.5l4 4M8 10H7a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2v-7a2 2 0 0 0-2-2h-1',
    },
  ],
];
const CHECK: IconData = [['path', { d: 'M5 13l4.5 4.5L19 7' }]];

const SECONDS_CONFIRMED = { inPage: 2, inMenu: 0.8 };

const canShare = (navigator: object) => 'share' in navigator;

/** Resolves to whether it was copied, for want of a share sheet. */
async function shareOrCopy(navigator: Navigator, data: ShareData, text: string): Promise<boolean> {
  if (canShare(navigator)) {
    try {
      await navigator.share(data);
      return false;
    } catch (error) {
      // The user has cancelled, or the sheet is open already.
      if (['AbortError', 'InvalidStateError'].includes((error as Error).name)) return false;
    }
  }
  await navigator.clipboard.writeText(text);
  return true;
}

/**
 * A button that opens the system's share sheet. A browser without one copies the item, and the button says so.
 * @example <ShareLink item="https://example.com/recipes/42" subject="Lemon tart" />
 */
export const ShareLink = defineView(
  'ShareLink',
  function ShareLink({
    item,
    subject,
    message,
    onError,
    children,
    modifiers,
  }: ShareLinkProps): ReactElement {
    const { environment } = useScope('<ShareLink>');
    const check = environment.checks.forView('ShareLink');
    const closeMenu = environment.get(afterPressKey);
    const strings = useStrings();
    const [layer, marker] = useLayer();
    const [copies, setCopies] = useState(0);
    const confirm = useEffectEvent((timer: Timer) => {
      if (closeMenu) timer.start(SECONDS_CONFIRMED.inMenu, () => closeMenu(environment));
      else timer.start(SECONDS_CONFIRMED.inPage, () => setCopies(0));
    });
    useEffect(() => {
      const timer = new Timer();
      if (copies > 0) confirm(timer);
      return () => timer.stop();
    }, [copies]);

    const text = item instanceof URL ? item.href : toText('item', item, check);
    const isUrl = item instanceof URL || /^https?:\/\/\S+$/i.test(text);
    const words = [
      message === undefined ? '' : toText('message', message, check),
      isUrl ? '' : text,
    ].filter(Boolean);
    const data = {
      ...(subject !== undefined && { title: toText('subject', subject, check) }),
      ...(words.length > 0 && { text: words.join('\n') }),
      ...(isUrl && { url: text }),
    };
    const warn = () =>
      check.warn(
        'share',
        'the item could be neither shared nor copied',
        'Serve the page over HTTPS, or pass onError.',
      );
    const fail = onError === undefined ? warn : check.callback('onError', onError);
    const onPress = () => {
      const window = pageOf(layer.current)?.defaultView;
      if (!window) return;
      shareOrCopy(window.navigator, data, text).then(
        (isCopied) => isCopied && setCopies((count) => count + 1),
        (error: unknown) => {
          closeMenu?.(environment);
          fail(error);
        },
      );
      // With no share sheet to show, a menu stays open for long enough to say that the item was copied.
      if (canShare(window.navigator)) closeMenu?.(environment);
    };
    const label =
      copies > 0 ? (
        <Label icon={CHECK}>{strings.copied}</Label>
      ) : (
        (children ?? <Label icon={SHARE}>{strings.share}</Label>)
      );
    return useStyledButton(
      'ShareLink',
      { onPress, children: label, modifiers: [marker, afterPress(null), modifiers] },
      { attributes: { 'aria-live': 'polite' } },
    );
  },
);
