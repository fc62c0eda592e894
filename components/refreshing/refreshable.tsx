import { useRef, useState, type ReactElement } from 'react';
import { callHandler, InputLayer, type GesturePart } from '../../renderer/input/index.js';
import { useFrames } from '../animation/use-frames.js';
import { inButtonStyle } from '../buttons/button-style.js';
import { Button } from '../buttons/button.js';
import { Spinner } from '../controls/spinner.js';
import { element } from '../core/element.js';
import { defineModifier } from '../core/modifier.js';
import { useRelay, type Relaying } from '../core/relay.js';
import { useStrings } from '../core/strings.js';
import { opacity } from '../effects/visibility.js';
import { dragPart } from '../events/continuous-gestures.js';
import { allowsHitTesting } from '../events/hit-testing.js';
import { fixedSize } from '../frames/fixed-size.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { detached } from '../presentation/presented.js';
import { safeAreaInset } from '../safe-area/safe-area.js';
import { findScroller } from '../scrolling/find-scrollers.js';
import { ZStack } from '../stacks/stacks.js';
import { overlay } from '../styling/background.js';

/** The room that the spinner takes, and how far the content must be pulled for it. */
const HEIGHT = 56;
const RETURN_SECONDS = 0.25;

interface Pulling {
  pull(distance: number): void;
  release(isCancelled: boolean): void;
}

class PullLayer extends InputLayer implements Relaying<Pulling> {
  relay: Pulling | undefined = undefined;

  override get parts(): readonly GesturePart[] {
    const drag = dragPart('vertical', {
      overridesScrolling: () => true,
      accepts: ({ translation }) =>
        translation.y >= 0 && (findScroller(this.inner)?.position.offset.y ?? 1) < 1,
      onChanged: ({ translation }) => this.relay?.pull(Math.max(0, translation.y)),
      onEnded: ({ isCancelled }) => this.relay?.release(isCancelled),
    });
    return this.isEnabled ? [{ ...drag, yieldsToSelection: true }] : [];
  }
}

/** The further it is pulled, the harder it resists. */
const stretch = (distance: number) => 3 * HEIGHT * (1 - Math.exp(-distance / (4 * HEIGHT)));

function Indicator({ action }: { action: () => unknown }): ReactElement {
  const { refresh, loading } = useStrings();
  const [height, setHeight] = useState(0);
  const [glide, setGlide] = useState<{ from: number; to: number }>();
  const [isRefreshing, setIsRefreshing] = useState(false);
  const [hasFocus, setHasFocus] = useState(false);
  const shownHeight = useRef(0);
  const show = (next: number) => setHeight((shownHeight.current = next));
  const glideTo = (to: number) => setGlide({ from: shownHeight.current, to });

  useFrames(glide, (seconds) => {
    const left = Math.max(0, 1 - seconds / RETURN_SECONDS);
    if (glide) show(glide.to + (glide.from - glide.to) * left ** 3);
    return left > 0;
  });

  async function run() {
    setIsRefreshing(true);
    glideTo(HEIGHT);
    try {
      await action();
    } finally {
      setIsRefreshing(false);
      glideTo(0);
    }
  }
  const start = () => {
    if (!isRefreshing)
      run().catch((error: unknown) =>
        callHandler(() => {
          throw error;
        }, undefined),
      );
  };

  const relay = useRelay(PullLayer, {
    pull(distance) {
      setGlide(undefined);
      show((isRefreshing ? HEIGHT : 0) + stretch(distance));
    },
    release(isCancelled) {
      if (!isRefreshing && !isCancelled && shownHeight.current >= HEIGHT) start();
      else glideTo(isRefreshing ? HEIGHT : 0);
    },
  });

  // A pointer passes through it. It shows only when the keyboard comes to it.
  const button = (
    <Button
      onPress={start}
      modifiers={[
        inButtonStyle('borderedProminent'),
        fixedSize(),
        element({
          attributes: {},
          on: { focusin: () => setHasFocus(true), focusout: () => setHasFocus(false) },
        }),
        opacity(Number(hasFocus && height === 0)),
        allowsHitTesting(hasFocus),
        padding({ top: 4 }),
      ]}
    >
      {refresh}
    </Button>
  );
  const role = element({
    attributes: isRefreshing ? { role: 'progressbar', 'aria-label': loading } : {},
  });
  return (
    <ZStack
      modifiers={[
        frame({ maxWidth: Infinity, height }),
        overlay(button, { alignment: 'top' }),
        relay,
        detached,
      ]}
    >
      {(height > 0 || isRefreshing) && (
        <Spinner
          side={24}
          style="gray"
          modifiers={[role, opacity(Math.min(1, height / HEIGHT) ** 2)]}
        />
      )}
    </ZStack>
  );
}

/**
 * Calls an action when the scroll view or List is pulled down from its top, and shows a spinner until
 * what that returns has resolved. The keyboard finds a Refresh button there.
 * @example <List modifiers={[refreshable(async () => setMail(await fetchMail()))]}>…</List>
 */
export const refreshable = defineModifier('refreshable', (chain, action: () => unknown) => {
  chain.check.callback('the action', action);
  chain.wrap(PullLayer, {});
  chain.apply(safeAreaInset(<Indicator action={action} />, { edge: 'top', spacing: 0 }));
});
