import type { ReactElement, ReactNode } from 'react';
import { customGuide } from '../../renderer/layout/index.js';
import { hasLabelColumnKey, labelsHiddenKey } from '../core/control-keys.js';
import { element } from '../core/element.js';
import { Modified } from '../core/modified.js';
import type { ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { opacity } from '../effects/visibility.js';
import { alignmentGuide } from '../frames/alignment-guide.js';
import { Spacer } from '../stacks/spacer.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { asView } from '../text/text.js';

/** Where the controls of a columns Form start. A row without a label starts there too. */
export const LabelColumn = customGuide('horizontal', () => 0);

interface LabeledRowProps extends ContainerProps {
  label: ReactNode;
  /** The id that the label gets in the DOM, for the control's `aria-labelledby`. */
  labelId?: string | undefined;
}

const startsColumn = alignmentGuide(LabelColumn, () => 0);

/** A control with its label, laid out as the Form or the modifiers around it want. */
export function LabeledRow({
  label,
  labelId: id,
  modifiers,
  children,
}: LabeledRowProps): ReactElement {
  return (
    <Modified name="LabeledContent" modifiers={modifiers}>
      <Row label={asView(label)} labelId={id}>
        {children}
      </Row>
    </Modified>
  );
}

function Row({ label, labelId: id, children }: LabeledRowProps): ReactElement {
  const { environment } = useScope('<LabeledContent>');
  const hasColumn = environment.get(hasLabelColumnKey);
  const isHidden = environment.get(labelsHiddenKey);
  const isShown = Boolean(label) && !isHidden;
  // An element that is hidden still names the control that points at it.
  const title = (
    <HStack modifiers={[element({ attributes: { id, hidden: isHidden ? '' : undefined } })]}>
      {label}
    </HStack>
  );
  const unseen =
    Boolean(label) && isHidden && background(<HStack modifiers={[opacity(0)]}>{title}</HStack>);
  return (
    <HStack alignment={hasColumn ? 'firstTextBaseline' : 'center'} modifiers={[unseen]}>
      {isShown && title}
      {isShown && !hasColumn && <Spacer />}
      <HStack modifiers={[hasColumn && startsColumn]}>{children}</HStack>
    </HStack>
  );
}
