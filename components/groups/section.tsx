import type { ReactElement, ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { Modified, useModifiedScope } from '../core/modified.js';
import type { ContainerProps, Modifiers } from '../core/modifier.js';
import { useScope, ScopeContext } from '../core/scope.js';
import { structure } from '../core/structure.js';
import { asView } from '../text/text.js';
import { SectionLayer } from './group-layers.js';

export interface SectionProps extends ContainerProps {
  /** A string or a view to put before the content. In a lazy grid it spans all tracks. */
  header?: ReactNode;
  /** A string or a view to put after the content. */
  footer?: ReactNode;
}

/** How the List or Form around a Section wants its header and its footer to look. */
export const sectionStyleKey = new EnvironmentKey<{ header?: Modifiers; footer?: Modifiers }>({});

/**
 * Groups views under a header, which a lazy container can pin. It has no frame of its own. In a
 * grouped List or Form its rows form a card.
 * @example <Section header="Today"><ForEach data={events}>{(e) => <Text>{e.title}</Text>}</ForEach></Section>
 */
export function Section({ header, footer, modifiers, children }: SectionProps): ReactElement {
  const { environment } = useScope('<Section>');
  const inner = useModifiedScope('Section', modifiers);
  const style = environment.get(sectionStyleKey);
  const part = (role: 'header' | 'footer', content: ReactNode) => {
    const view = asView(content);
    const styled = view !== null && (
      <Modified name="Section" modifiers={style[role]}>
        {view}
      </Modified>
    );
    return structure('Section', environment, SectionLayer, role, styled);
  };
  const content = (
    <ScopeContext value={inner}>
      {part('header', header)}
      {children}
      {part('footer', footer)}
    </ScopeContext>
  );
  return structure('Section', inner.environment, SectionLayer, 'section', content);
}
