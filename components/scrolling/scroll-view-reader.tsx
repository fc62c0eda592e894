import { useState, type ReactElement, type ReactNode } from 'react';
import {
  IMPLICIT_COLUMN,
  ImplicitStackLayer,
  toUnitPoint,
  type Observer,
  type UnitPoint,
} from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import { Check, show, type Point } from '../../renderer/values/index.js';
import { checkIdentity, type Identity } from '../core/identity.js';
import { defineModifier, modifier, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { hasScrollReaderKey } from '../groups/group-layers.js';
import { ReportingLayer } from '../preferences/preference.js';
import { IdLayer, scrollToId, searchSections } from './scroll-to.js';

/** Scrolls the scroll views in a reader. It stays the same object for the reader's whole life. */
export interface ScrollViewProxy {
  /**
   * Scrolls to a row of a ForEach, built or not, or to a view with the modifier `id`. It sees the
   * state that was set before it, so it can go to a row that is only now being added.
   * @param anchor The point of the view to bring to the same point of the scroll view. Without it,
   * the scroll view moves as little as it takes to show the view.
   */
  readonly scrollTo: (id: Identity, anchor?: UnitPoint) => void;
}

export interface ScrollViewReaderProps extends ViewProps {
  children: (proxy: ScrollViewProxy) => ReactNode;
}

class Request {
  isServed = false;

  constructor(
    readonly id: Identity,
    readonly anchor: Point | undefined,
  ) {}

  equals(other: unknown): boolean {
    return this === other;
  }
}

class ReaderLayer extends ReportingLayer<readonly Request[]> implements Observer {
  override readonly observer = this;

  adjust(): boolean {
    const due = this.props.filter(({ isServed }) => !isServed);
    for (const request of due) {
      request.isServed = true;
      if (scrollToId(this, request.id, request.anchor)) continue;
      request.isServed = !searchSections(nodeOf(this));
      if (!request.isServed) continue;
      this.check.warn(
        `unknown ${request.id}`,
        `no scroll view in the reader holds a view with the id ${show(request.id)}`,
        'Pass the id of a ForEach item, or give a view the modifier id().',
      );
    }
    return due.some(({ isServed }) => isServed);
  }
}

/**
 * Gives its content a proxy with which to scroll from code.
 * @example
 * <ScrollViewReader>
 *   {({ scrollTo }) => (
 *     <ScrollView>
 *       <Button onPress={() => scrollTo('end', 'bottom')}>To the end</Button>
 *       <Text modifiers={[id('end')]}>The end</Text>
 *     </ScrollView>
 *   )}
 * </ScrollViewReader>
 */
export function ScrollViewReader({ children, modifiers }: ScrollViewReaderProps): ReactElement {
  // A request is state, so that it commits together with the state that the caller has just set.
  const [requests, setRequests] = useState<readonly Request[]>([]);
  const [proxy] = useState<ScrollViewProxy>(() => ({
    scrollTo(target, anchor) {
      const check = new Check('<ScrollViewReader> scrollTo()');
      const point = anchor === undefined ? undefined : toUnitPoint('the anchor', anchor, check);
      const request = new Request(checkIdentity(target, check), point);
      setRequests((earlier) => [...earlier.filter(({ isServed }) => !isServed), request]);
    },
  }));
  const reading = modifier('scrollTo', (chain) => {
    chain.wrap(ReaderLayer, requests);
    chain.inherit(hasScrollReaderKey, true);
  });
  const view = useView('ScrollViewReader', [reading, modifiers]);
  const build = view.check.callback('children', children);
  return view.render(ImplicitStackLayer, IMPLICIT_COLUMN, build(proxy));
}

/**
 * Names a view for `scrollTo`. To give a view a new identity, change its React `key`.
 * @example <Text modifiers={[id('top')]}>Inbox</Text>
 */
export const id = defineModifier(
  'id',
  (chain, value: Identity) => chain.wrap(IdLayer, checkIdentity(value, chain.check)),
  { isForRow: true },
);
