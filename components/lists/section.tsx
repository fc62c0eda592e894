import type { ReactElement, ReactNode } from 'react';
import { toFlag } from '../core/flag.js';
import { Modified, useModifiedScope } from '../core/modified.js';
import type { ContainerProps } from '../core/modifier.js';
import { useScope, ScopeContext } from '../core/scope.js';
import { structure } from '../core/structure.js';
import { optionalHandler } from '../events/gesture.js';
import { asView } from '../text/text.js';
import { SectionLayer } from '../groups/group-layers.js';
import { disclosing, DisclosureHeader } from './disclosure-header.js';
import { sectionStyleKey } from './keys.js';

export interface SectionProps extends ContainerProps {
  /** A string or a view to put before the content. In a lazy grid it spans all tracks. */
  header?: ReactNode;
  /** A string or a view to put after the content. */
  footer?: ReactNode;
  /**
   * Whether the content and the footer are shown.
   * @default true
   */
  isExpanded?: boolean;
  /** Makes the header a button that opens and closes the section. Is called in an animated change. */
  onExpandedChange?: (isExpanded: boolean) => void;
}

/**
 * Groups views under a header, which a lazy container can pin. It has no frame of its own. In a
 * grouped List or Form its rows form a card.
 * @example <Section header="Tags" isExpanded={showsTags} onExpandedChange={setShowsTags}>…</Section>
 * @example <Section header="Today"><ForEach data={events}>{(e) => <Text>{e.title}</Text>}</ForEach></Section>
 */
export function Section(props: SectionProps): ReactElement {
  const { header, footer, onExpandedChange, modifiers, children } = props;
  const { environment } = useScope('<Section>');
  const check = environment.checks.forView('Section');
  const isExpanded = toFlag('isExpanded', props.isExpanded ?? true, check);
  optionalHandler('onExpandedChange', onExpandedChange, check);
  const title = onExpandedChange ? (
    <DisclosureHeader
      label={header}
      isExpanded={isExpanded}
      modifiers={[disclosing(isExpanded, onExpandedChange)]}
    />
  ) : (
    header
  );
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
      {part('header', title)}
      {isExpanded && children}
      {part('footer', isExpanded && footer)}
    </ScopeContext>
  );
  return structure('Section', inner.environment, SectionLayer, 'section', content);
}
