import { useContext, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { isReachable } from '../../renderer/paint/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import { clamp } from '../../renderer/values/index.js';
import { transition, Transition } from '../animation/transition.js';
import { element, useElementHandle } from '../core/element.js';
import { useScope } from '../core/scope.js';
import { onPreferenceChange, preference } from '../preferences/preference.js';
import { DismissContext, pageColorKey, ToolbarContext } from '../presentation/contexts.js';
import { Filling } from '../presentation/filling.js';
import { FocusScope } from '../presentation/focus.js';
import { safeAreaInset } from '../safe-area/safe-area.js';
import { onScrollGeometryChange } from '../scrolling/on-scroll.js';
import { background } from '../styling/background.js';
import { NavigationBar, useLargeTitleHeight } from './navigation-bar.js';
import { titleKey, type Title } from './page-modifiers.js';

interface PageProps {
  /** Left out for the root. */
  onBack?: () => void;
  /** Whether it was pushed after the stack appeared. */
  takesFocus?: boolean;
  /** The element of the stack. */
  findStack?: () => HTMLElement | undefined;
  children: ReactNode;
}

const headingOf = (page: HTMLElement | undefined) =>
  page?.querySelector<HTMLElement>('[role="heading"][tabindex]') ?? undefined;

/** Where the focus goes when the link that led to a page is gone, or there never was one. */
function topOf(stack: HTMLElement | undefined): HTMLElement | undefined {
  const pages = stack?.querySelectorAll<HTMLElement>('[data-quoin-page]') ?? [];
  const page = [...pages].find(isReachable);
  return headingOf(page) ?? page;
}

/** One page of a stack, under its own bar. */
export function Page({ onBack, takesFocus, findStack, children }: PageProps): ReactElement {
  const surface = useScope('<NavigationStack>').environment.get(pageColorKey);
  const dismissStack = useContext(DismissContext);
  const handle = useElementHandle();
  const [title, setTitle] = useState<Title | null>(null);
  const [scrolled, setScrolled] = useState(0);
  const [leading, setLeading] = useState<ViewNode | null>(null);
  const [trailing, setTrailing] = useState<ViewNode | null>(null);
  const outlets = useMemo(() => ({ leading, trailing }), [leading, trailing]);
  const largeHeight = useLargeTitleHeight();
  const farthest = title?.displayMode === 'large' ? largeHeight : 1;

  const bar = (
    <NavigationBar {...{ title, scrolled, onBack }} leading={setLeading} trailing={setTrailing} />
  );
  const slide = Transition.move('trailing').animation(Animation.smooth({ duration: 0.4 }));
  return (
    <Filling
      name="NavigationStack"
      modifiers={[
        onPreferenceChange(titleKey, setTitle),
        preference(titleKey, null),
        onScrollGeometryChange(
          ({ contentOffset }) => clamp(contentOffset.y, 0, farthest),
          setScrolled,
        ),
        safeAreaInset(bar, { edge: 'top', spacing: 0 }),
        background(surface),
        element({ attributes: { tabindex: '-1', 'data-quoin-page': '' }, handle }),
        transition(slide),
      ]}
    >
      {onBack && (
        <FocusScope
          scope={handle}
          pick={headingOf}
          enters={takesFocus}
          fallback={() => topOf(findStack?.())}
        />
      )}
      <ToolbarContext value={outlets}>
        <DismissContext value={onBack ?? dismissStack}>{children}</DismissContext>
      </ToolbarContext>
    </Filling>
  );
}
