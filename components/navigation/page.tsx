import {
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { Transition, transition } from '../animation/transition.js';
import { barsKey, pageColorKey } from '../core/bars.js';
import { element, useElementHandle } from '../core/element.js';
import { defineModifier, modifier, type Modifier } from '../core/modifier.js';
import { ScreenProvider } from '../core/screen.js';
import { useFocusScope } from '../keyboard/use-focus-scope.js';
import { preference } from '../preferences/preference.js';
import { usePreference } from '../preferences/use-preference.js';
import {
  ColumnContext,
  DismissContext,
  searchFieldKey,
  SetTransitionContext,
} from '../presentation/contexts.js';
import { Filling } from '../presentation/filling.js';
import { YieldingBarLayer } from '../safe-area/yielding-bar.js';
import { scrolledUpTo } from '../scrolling/on-scroll.js';
import { pageBar } from '../scrolling/safe-area-bar.js';
import { background } from '../styling/background.js';
import { withOpacity } from '../styling/styles.js';
import { ToolbarContext, ToolbarOutlets } from '../presentation/toolbar-outlets.js';
import { BottomBar } from './bottom-bar.js';
import { NavigationBar } from './navigation-bar.js';
import { titleKey } from './navigation-title.js';
import { useSwipeBack } from './swipe-back.js';
import { TitlesContext, useLargeTitleHeight } from './titles.js';

interface PageProps {
  /** Left out for the root. */
  onBack?: (() => void) | undefined;
  /** Whether it was pushed after the stack appeared. */
  takesFocus?: boolean;
  isCovered: boolean;
  /** Is called when the user turns to it, or it presents something. It must not change. */
  onUse?: (() => void) | undefined;
  /** Whether it is a column of a split view. A stack inside it then takes over its bar. */
  isColumn?: boolean;
  /** What it is shown on, as a sidebar beside other columns. */
  panel?: Modifier | false;
  /** The search field of the stack itself. */
  search?: ReactNode;
  children: ReactNode;
}

/** Tells the scroll views in a page how much of its bar slides away, and keeps the stack's field from them. */
const underBar = defineModifier('page', (chain, room: number, collapsed: number) => {
  chain.wrap(YieldingBarLayer, { room, collapsed });
  chain.inherit(searchFieldKey, null);
});

const sliding = modifier('transition', (chain) =>
  chain.apply(
    transition(Transition.move('trailing').animation(Animation.smooth({ duration: 0.4 }))),
  ),
);

const onPageColor = modifier('background', (chain) =>
  chain.apply(background(withOpacity(chain.environment.get(pageColorKey), 1))),
);

const headingOf = (screen: HTMLElement) =>
  screen.querySelector<HTMLElement>('[role="heading"][tabindex]') ?? undefined;

/** One page of a stack, under its own bar. */
export function Page({
  onBack,
  takesFocus = false,
  isCovered,
  onUse,
  isColumn = false,
  panel,
  search,
  children,
}: PageProps): ReactElement {
  const dismissStack = useContext(DismissContext);
  const column = useContext(ColumnContext);
  const handle = useElementHandle();
  const [title, readTitle] = usePreference(titleKey);
  const [bars, readBars] = usePreference(barsKey);
  const [scrolled, setScrolled] = useState(0);
  const [hasOutlets, setHasOutlets] = useState(false);
  const [outlets] = useState(() => new ToolbarOutlets(() => setHasOutlets(true)));
  const refs = hasOutlets ? outlets.refs : undefined;
  useLayoutEffect(() => outlets.skipTransitions(), [outlets, hasOutlets]);
  useFocusScope(handle, { takesFocus, entry: headingOf });

  const [ownTransition, setTransition] = useState<Modifier>();
  const setOuterTransition = useContext(SetTransitionContext);
  const [hasMenu, setHasMenu] = useState(false);
  const { subtitle = '' } = bars;
  const text = title?.text;
  const titles = useMemo(() => ({ title: text ?? '', subtitle, setHasMenu }), [text, subtitle]);
  const isLarge = title?.displayMode === 'large' && !hasMenu;
  const largeHeight = useLargeTitleHeight(subtitle);
  const back = onBack ?? column?.onBack;
  const swipeBack = useSwipeBack(
    bars.hidesBackButton || bars.stack === 'pushed' ? undefined : onBack,
  );

  const hasBar = !bars.navigationBarIsHidden && !(isColumn && bars.stack);
  const yielding = hasBar && isLarge ? largeHeight : 0;
  const collapsed = Math.min(scrolled, yielding);
  const onBackButton = bars.hidesBackButton ? undefined : back;
  const leading = column?.leading;
  // With the same elements, new content leaves the page's modifiers as they are.
  const [bar, bottomBar] = useMemo(
    () => [
      hasBar && (
        <NavigationBar
          key="top"
          {...{ subtitle, isLarge, refs, leading }}
          title={text}
          scrolled={collapsed}
          onBack={onBackButton}
        />
      ),
      refs && !bars.bottomBarIsHidden && <BottomBar key="bottom" ref={refs.bottomBar} />,
    ],
    [hasBar, text, subtitle, isLarge, collapsed, refs, leading, onBackButton, bars],
  );
  // A column around the stack has no bar of its own then, but still the swipe back.
  const { tabBarIsHidden, tabBarBackground, hidesBackButton } = bars;
  const canLeave = onBack !== undefined || isColumn;

  return (
    <Filling
      name="NavigationStack"
      modifiers={[
        readTitle,
        preference(titleKey, null),
        readBars,
        preference(barsKey, {
          tabBarIsHidden,
          tabBarBackground,
          hidesBackButton,
          stack: onBack ? 'pushed' : 'atRoot',
        }),
        scrolledUpTo(yielding, setScrolled),
        underBar(yielding, collapsed),
        hasOutlets &&
          pageBar(
            bottomBar,
            { edge: 'bottom', spacing: 0 },
            { background: bars.bottomBarBackground },
          ),
        pageBar(
          bar,
          { edge: 'top', spacing: 0 },
          { background: bars.navigationBarBackground, collapsed },
        ),
        onPageColor,
        element({
          attributes: { tabindex: '-1', 'data-quoin-page': '' },
          handle,
          on: isColumn ? { focusin: onUse, pointerdown: onUse } : {},
        }),
        panel,
        canLeave && [swipeBack, ownTransition ?? sliding],
      ]}
    >
      <ScreenProvider isCovered={isCovered} onPresent={onUse}>
        <ToolbarContext value={outlets}>
          {search ?? (isColumn || !onBack ? column?.search : undefined)}
          <ColumnContext value={isColumn ? column : undefined}>
            <DismissContext value={back ?? dismissStack}>
              <SetTransitionContext value={onBack ? setTransition : setOuterTransition}>
                <TitlesContext value={titles}>{children}</TitlesContext>
              </SetTransitionContext>
            </DismissContext>
          </ColumnContext>
        </ToolbarContext>
      </ScreenProvider>
    </Filling>
  );
}
