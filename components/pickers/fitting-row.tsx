import type { ReactElement, ReactNode } from 'react';
import type { Control } from '../controls/control.js';
import { hasLabelColumnKey, labelsHiddenKey } from '../core/control-keys.js';
import { element } from '../core/element.js';
import { LayoutThatFits } from '../custom-layouts/fitting.js';
import { hStackLayout, vStackLayout } from '../custom-layouts/stack-layouts.js';
import { frame } from '../frames/frame.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { HStack } from '../stacks/stacks.js';
import { asView } from '../text/text.js';

interface FittingRowProps {
  label: ReactNode;
  control: Control;
  children: ReactNode;
}

/** A LabeledRow whose control moves under the label when the two do not fit on a line. */
export function FittingRow({ control, label, children }: FittingRowProps): ReactElement {
  const { environment, labelId: id } = control;
  if (!label || environment.get(labelsHiddenKey) || environment.get(hasLabelColumnKey)) {
    return (
      <LabeledRow owner={control} label={label}>
        {children}
      </LabeledRow>
    );
  }
  const layouts = [
    hStackLayout({ spacing: 8 }),
    vStackLayout({ alignment: 'trailing', spacing: 8 }),
  ];
  const wide = frame({ maxWidth: Infinity, alignment: 'leading' });
  return (
    <LabeledRow owner={control} label={undefined}>
      <LayoutThatFits axes="horizontal" layouts={layouts}>
        <HStack modifiers={[element({ attributes: { id } }), wide]}>{asView(label)}</HStack>
        {children}
      </LayoutThatFits>
    </LabeledRow>
  );
}
