import type { ReactElement } from 'react';
import { IMPLICIT_COLUMN, ImplicitStackLayer } from '../../renderer/layout/index.js';
import { hasSafeAreaKey, NO_INSETS, type Axes } from '../../renderer/values/index.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { SafeAreaPaddingLayer } from '../safe-area/safe-area-layers.js';
import {
  contentMarginsKey,
  defaultScrollAnchorKey,
  scrollClipDisabledKey,
  scrollTargetBehaviorKey,
} from './keys.js';
import { ScrollLayer, type ScrollOptions } from './scroll-layer.js';

export interface ScrollViewProps extends ContainerProps {
  /** @default 'vertical' */
  axes?: Axes;
  /**
   * Takes no more room than the content needs, and so scrolls only if it must.
   * @default false
   */
  shrinkToFit?: boolean;
}

const AXES = ['vertical', 'horizontal', 'both'] as const;

/** Makes a view the content of a scroll view. */
export const scrolling = defineModifier('scroll', (chain, options: ScrollOptions) => {
  const margins = chain.environment.get(contentMarginsKey);
  if (margins) chain.wrap(SafeAreaPaddingLayer, { ...NO_INSETS, ...margins });
  chain.wrap(ScrollLayer, options);
  chain.inherit(hasSafeAreaKey, false);
  // These suit one scroll view, and not those inside it.
  chain.inherit(contentMarginsKey, null);
  chain.inherit(defaultScrollAnchorKey, null);
  chain.inherit(scrollClipDisabledKey, false);
  chain.inherit(scrollTargetBehaviorKey, 'free');
});

/**
 * Lets its content be as long as it likes, and scrolls it with the browser's own scrolling. Several
 * children form a column. It needs a length to be proposed: give the Host or a frame a height.
 * @example <ScrollView><LazyVStack><ForEach data={mail}>{(m) => <Row mail={m} />}</ForEach></LazyVStack></ScrollView>
 */
export function ScrollView(props: ScrollViewProps): ReactElement {
  const { axes = 'vertical', shrinkToFit = false, modifiers, children } = props;
  const view = useView('ScrollView', [scrolling({ axes, shrinkToFit }), modifiers]);
  view.check.oneOf('axes', axes, AXES);
  return view.render(ImplicitStackLayer, IMPLICIT_COLUMN, children);
}
