import type { ReactElement, ReactNode } from 'react';
import { modifier, type ContainerProps, type Modifiers } from '../../components/core/modifier.js';
import { SuspenseRelay } from '../../components/core/suspense-relay.js';
import { useView } from '../../components/core/use-view.js';
import { environment } from '../../components/environment/environment.js';
import { frame } from '../../components/frames/frame.js';
import { hostInsetsKey } from '../../components/presentation/keys.js';
import { HostAreaLayer } from '../../components/safe-area/safe-area-layers.js';
import { IMPLICIT_COLUMN, ImplicitStackLayer, insetProposal } from '../../renderer/layout/index.js';
import { leastFontSizeKey } from '../../renderer/text/index.js';
import {
  equal,
  hasSafeAreaKey,
  localeKey,
  NO_INSETS,
  pageLocaleKey,
  paletteKey,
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
  const surroundings = [
    environment('colorScheme', page.colorScheme),
    environment('layoutDirection', page.layoutDirection),
    environment('dynamicTypeSize', settings.dynamicTypeSize ?? 'large'),
    environment('displayScale', page.displayScale),
    environment('horizontalSizeClass', page.horizontalSizeClass),
    environment('verticalSizeClass', page.verticalSizeClass),
    environment('orientation', page.orientation),
    environment('colorSchemeContrast', page.wantsContrast ? 'increased' : 'standard'),
    environment('accessibilityReduceMotion', page.reducesMotion),
    environment('keyboardHeight', page.keyboardHeight),
    modifier('page', (chain) => {
      chain.inherit(paletteKey, page.palette);
      chain.inherit(localeKey, page.locale);
      chain.inherit(pageLocaleKey, page.locale);
      chain.inherit(leastFontSizeKey, page.leastFontSize);
    }),
  ];
  return (
    <RootScope base={base} modifiers={surroundings}>
      <Body modifiers={[hostArea(page)]}>
        <SuspenseRelay onSuspend={onSuspend}>{children}</SuspenseRelay>
      </Body>
    </RootScope>
  );
}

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
