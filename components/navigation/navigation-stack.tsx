import {
  memo,
  useContext,
  useEffectEvent,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { show } from '../../renderer/values/index.js';
import { Built } from '../core/built.js';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import { modifier, type ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import {
  ColumnContext,
  NavigatorContext,
  searchFieldKey,
  type Navigator,
} from '../presentation/contexts.js';
import type { LiveView } from '../presentation/live-view.js';
import { askingFor, usePresentationLook } from '../presentation/look.js';
import { asView } from '../text/text.js';
import { Page } from './page.js';
import { PageClipLayer, PagesLayer } from './pages-layer.js';
import { following, NO_HISTORY, pathOf, pushed, type History } from './routes.js';

export interface NavigationStackProps<Value> extends ContainerProps {
  /**
   * The values of the pages above the root. They are compared by structure.
   * @default the stack keeps its own
   */
  path?: readonly Value[];
  /** Called with the path that a link, the back button or `useDismiss` asks for. */
  onPathChange?: (path: Value[]) => void;
  /** Builds the page for a value. It may use hooks. */
  destination?: (value: Value) => ReactNode;
}

const Destination = memo(Built) as typeof Built;

const Followed = ({ view }: { view: LiveView }): ReactNode =>
  asView(useSyncExternalStore(view.changes.subscribe, view.get));

export const clipping = modifier('pages', (chain) => chain.wrap(PageClipLayer, undefined));

/**
 * Shows its children as a root page, and the pages that NavigationLinks push over it. It takes all
 * that it is proposed. Covered pages keep their state.
 * @example
 * <NavigationStack destination={(id) => <Recipe id={id} />}>
 *   <NavigationLink value="soup" modifiers={[navigationTitle('Recipes')]}>Soup</NavigationLink>
 * </NavigationStack>
 */
export const NavigationStack = defineView('NavigationStack', function NavigationStack<
  Value,
>(props: NavigationStackProps<Value>): ReactElement {
  const { onPathChange, destination, modifiers, children } = props;

  // A covered page reports nothing, but a sheet must keep the look that its root page asked for.
  const [rootLook, readRootLook] = usePresentationLook();
  const view = useView('NavigationStack', [askingFor(rootLook), clipping, modifiers]);
  const { check } = view;
  const [ownPath, setOwnPath] = useState<readonly Value[]>([]);
  const { path = ownPath } = props;
  const given: unknown = path;
  if (!Array.isArray(given)) throw check.error(`path is ${show(given)}`, 'Pass an array.');
  if (onPathChange !== undefined) check.callback('onPathChange', onPathChange);
  if (path.length > 0 && typeof destination !== 'function') {
    throw check.error(
      `the path holds ${show(path[0])}, but destination is ${show(destination)}`,
      'Pass destination={(value) => <Page />}.',
    );
  }

  const [known, setHistory] = useState(() => following(NO_HISTORY, path));
  const [firstCount] = useState(known.count);
  const history = following(known, path);
  if (history !== known) setHistory(history);
  const hasMoved = history.count > firstCount || history.routes.length < firstCount;
  useLayoutEffect(() => {
    if (hasMoved) ignoreSecondClick();
  }, [hasMoved, history]);

  const changePath = (next: unknown[]) => {
    if (!props.path) setOwnPath(next as Value[]);
    onPathChange?.(next as Value[]);
  };
  const popTo = (depth: number) => {
    ignoreSecondClick();
    const routes = history.routes.slice(0, depth);
    const live = history.routes[depth]?.view;
    if (live?.onDismiss) live.onDismiss();
    else if (live) setHistory({ ...history, routes });
    if (pathOf(routes).length < path.length) changePath(pathOf(routes));
  };
  const navigator = useNavigator({
    pushValue: (value) => changePath([...path, value]),
    pushView: (live) => setHistory((last) => pushed(last, { view: live })),
    removeView(live) {
      const depthIn = ({ routes }: History) => routes.findIndex(({ view: each }) => each === live);
      const kept = pathOf(history.routes.slice(0, depthIn(history)));
      live.onDismiss = undefined;
      if (depthIn(history) >= 0 && kept.length < path.length) changePath(kept);
      setHistory((last) =>
        depthIn(last) < 0 ? last : { ...last, routes: last.routes.slice(0, depthIn(last)) },
      );
    },
  });

  // What was pushed in a split view's detail belongs to the row that was chosen before it.
  const stacks = useContext(ColumnContext)?.stacks;
  const state = useEffectEvent(() => [path, history.routes.length]);
  const popToRoot = useEffectEvent(() => history.routes.length > 0 && popTo(0));
  useLayoutEffect(() => {
    const stack = { state: () => state(), popToRoot: () => popToRoot() };
    stacks?.add(stack);
    return () => void stacks?.delete(stack);
  }, [stacks]);

  // A new path may take away a page that the app still asks for.
  const shown = useRef(history.routes);
  useLayoutEffect(() => {
    const gone = shown.current.filter(
      (route) => !history.routes.some(({ view: live }) => live === route.view),
    );
    shown.current = history.routes;
    for (const route of gone) route.view?.onDismiss?.();
  }, [history]);

  return view.render(
    PagesLayer,
    undefined,
    <NavigatorContext value={navigator}>
      <Modified name="NavigationStack" modifiers={[readRootLook]}>
        <Page isCovered={history.routes.length > 0} search={view.environment.get(searchFieldKey)}>
          {children}
        </Page>
      </Modified>
      {history.routes.map(({ key, value, view: live }, depth) => (
        <Page
          key={key}
          onBack={() => popTo(depth)}
          takesFocus={key > firstCount}
          isCovered={depth < history.routes.length - 1}
        >
          {live ? (
            <Followed view={live} />
          ) : (
            destination && <Destination build={destination} from={value as Value} />
          )}
        </Page>
      ))}
    </NavigatorContext>,
  );
});

/** One object for good, so that a push does not render every link again. */
function useNavigator(current: Navigator): Navigator {
  const latest = useRef(current);
  useInsertionEffect(() => {
    latest.current = current;
  });
  return useMemo(
    () => ({
      pushValue: (value) => latest.current.pushValue(value),
      pushView: (view) => latest.current.pushView(view),
      removeView: (view) => latest.current.removeView(view),
    }),
    [],
  );
}
