import { Suspense, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import type { ContainerProps } from '../../components/core/modifier.js';
import { useView } from '../../components/core/use-view.js';
import { environment } from '../../components/data/environment.js';
import { frame } from '../../components/layout/frame.js';
import type { Environment } from '../../renderer/environment/environment.js';
import { IMPLICIT_COLUMN, ImplicitStackLayer } from '../../renderer/layout/implicit-stack-layer.js';
import { RootScope } from '../root-scope.js';
import type { PageConditions } from './page.js';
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
  ];
  return (
    <RootScope base={base} modifiers={surroundings}>
      <Body modifiers={[frame({ width: page.width, height: page.height })]}>
        <Suspense fallback={<Suspended onSuspend={onSuspend} />}>{children}</Suspense>
      </Body>
    </RootScope>
  );
}

function Body({ modifiers, children }: ContainerProps): ReactElement {
  return useView('Host', modifiers).render(ImplicitStackLayer, IMPLICIT_COLUMN, children);
}

function Suspended({ onSuspend }: Pick<HostContentProps, 'onSuspend'>): null {
  useLayoutEffect(() => onSuspend(), [onSuspend]);
  return null;
}
