import { useMemo, type ReactElement, type ReactNode } from 'react';
import { modifier, type ContainerProps, type Modifiers } from '../../components/core/modifier.js';
import { SuspenseRelay } from '../../components/core/suspense-relay.js';
import { useView } from '../../components/core/use-view.js';
import { frame } from '../../components/frames/frame.js';
import { hostInsetsKey } from '../../components/presentation/keys.js';
import { HostAreaLayer } from '../../components/safe-area/safe-area-layers.js';
import { IMPLICIT_COLUMN, ImplicitStackLayer, insetProposal } from '../../renderer/layout/index.js';
import {
  DYNAMIC_TYPE_SIZES,
  dynamicTypeSizeKey,
  leastFontSizeKey,
  type DynamicTypeSize,
} from '../../renderer/text/index.js';
import {
  COLOR_SCHEMES,
  colorSchemeKey,
  contrastKey,
  displayScaleKey,
  equal,
  forcedColorsKey,
  hasSafeAreaKey,
  horizontalSizeClassKey,
  keyboardHeightKey,
  LAYOUT_DIRECTIONS,
  layoutDirectionKey,
  localeKey,
  NO_INSETS,
  orientationKey,
  pageLocaleKey,
  paletteKey,
  reduceMotionKey,
  reduceTransparencyKey,
  roundsToPointsKey,
  verticalSizeClassKey,
  type Environment,
} from '../../renderer/values/index.js';
import { RootScope } from '../root-scope.js';
import type { PageConditions } from './page-conditions.js';
import type { CheckedSettings } from './settings.js';

interface HostContentProps {
  base: Environment;
  page: PageConditions;
  settings: CheckedSettings;
  /** Called when the content suspends. What it returns is called when that ends. */
  onSuspend: () => () => void;
  children: ReactNode;
}

/** The root of the tree inside a Host. */
export function HostContent(props: HostContentProps): ReactElement {
  const { base, page, settings, onSuspend, children } = props;
  const { dynamicTypeSize = 'large' } = settings;
  const isPrerendered = settings.prerender !== undefined;
  const surroundings = useMemo(
    () => surroundingsOf(page, dynamicTypeSize, isPrerendered),
    [page, dynamicTypeSize, isPrerendered],
  );
  const area = useMemo(() => hostArea(page), [page]);
  return (
    <RootScope base={base} modifiers={surroundings}>
      <Body modifiers={area}>
        <SuspenseRelay onSuspend={onSuspend}>{children}</SuspenseRelay>
      </Body>
    </RootScope>
  );
}

/** One modifier, so that a new render has little to compare. */
const surroundingsOf = (
  page: PageConditions,
  dynamicTypeSize: DynamicTypeSize,
  isPrerendered: boolean,
): Modifiers => [
  modifier('environment', (chain) => {
    chain.inherit(paletteKey, page.palette);
    chain.inherit(localeKey, page.locale);
    chain.inherit(pageLocaleKey, page.locale);
    chain.inherit(leastFontSizeKey, page.leastFontSize);
    chain.inherit(displayScaleKey, page.displayScale);
    chain.inherit(roundsToPointsKey, isPrerendered);
    chain.inherit(horizontalSizeClassKey, page.horizontalSizeClass);
    chain.inherit(verticalSizeClassKey, page.verticalSizeClass);
    chain.inherit(orientationKey, page.orientation);
    chain.inherit(contrastKey, page.wantsContrast ? 'increased' : 'standard');
    chain.inherit(reduceMotionKey, page.reducesMotion);
    chain.inherit(reduceTransparencyKey, page.reducesTransparency);
    chain.inherit(forcedColorsKey, page.forcesColors);
    chain.inherit(keyboardHeightKey, page.keyboardHeight);
    // These three may come from the Host's props, and so have to be checked.
    const { check } = chain;
    chain.inherit(colorSchemeKey, check.oneOf('colorScheme', page.colorScheme, COLOR_SCHEMES));
    chain.inherit(
      layoutDirectionKey,
      check.oneOf('layoutDirection', page.layoutDirection, LAYOUT_DIRECTIONS),
    );
    chain.inherit(
      dynamicTypeSizeKey,
      check.oneOf('dynamicTypeSize', dynamicTypeSize, DYNAMIC_TYPE_SIZES),
    );
  }),
];

/** Centres the content in the Host's safe area. */
function hostArea({ width, height, safeAreaInsets: insets }: PageConditions): Modifiers {
  const size = { width, height };
  const area = modifier('safeArea', (chain) => {
    chain.wrap(HostAreaLayer, { size, insets });
    chain.inherit(hostInsetsKey, insets);
    chain.inherit(hasSafeAreaKey, !equal(insets, NO_INSETS));
  });
  return [frame(insetProposal(size, insets)), area];
}

function Body({ modifiers, children }: ContainerProps): ReactElement {
  return useView('Host', modifiers).render(ImplicitStackLayer, IMPLICIT_COLUMN, children);
}
