import type { ReactElement, ReactNode } from 'react';
import {
  customGuide,
  PLAIN_ROW,
  StackLayer,
  VerticalGuides,
  type StackOptions,
} from '../../renderer/layout/index.js';
import { hasLabelColumnKey, labelsHiddenKey } from '../core/control-keys.js';
import { element } from '../core/element.js';
import { defineModifier, type ViewProps } from '../core/modifier.js';
import { isRowIn } from '../core/row-keys.js';
import type { Scope } from '../core/scope.js';
import { useViewIn } from '../core/use-view.js';
import { opacity } from '../effects/visibility.js';
import { alignmentGuide } from '../frames/alignment-guide.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { plainText, Text } from '../text/text.js';
import {
  ControlRowLayer,
  LabeledRowLayer,
  ListedControlLayer,
  SPREAD_ROW,
} from './labeled-row-layer.js';

/** Where the controls of a columns Form start. A row without a label starts there too. */
export const LabelColumn = customGuide('horizontal', () => 0);

/** The view that a row is shown for. */
export interface RowOwner {
  readonly name: string;
  /** The scope inside its modifiers. */
  readonly scope: Scope;
  /** The id that the label gets in the DOM, for the control's `aria-labelledby`. */
  readonly labelId?: string | undefined;
}

interface LabeledRowProps extends ViewProps {
  owner: RowOwner;
  label: ReactNode;
  /** Whether the control is little taller than a line, as a switch is. */
  isSmallControl?: boolean;
  /** One view. */
  children: ReactNode;
}

const startsColumn = alignmentGuide(LabelColumn, () => 0);
const IN_COLUMNS: StackOptions = { ...PLAIN_ROW, guide: VerticalGuides.firstTextBaseline };

/** An element that is hidden still names the control that points at it. */
function titleOf(
  label: ReactNode,
  id: string | undefined,
  isHidden: boolean,
): ReactElement | undefined {
  const text = plainText(label);
  if (text === '') return undefined;
  const modifiers = [
    element({ attributes: { id, hidden: isHidden ? '' : undefined } }),
    isHidden && opacity(0),
  ];
  return text === undefined ? (
    <HStack modifiers={modifiers}>{label}</HStack>
  ) : (
    <Text modifiers={modifiers}>{text}</Text>
  );
}

/** Whether the label is hidden may only be known inside the row's other modifiers. */
const unseenLabel = defineModifier(
  'background',
  (chain, label: ReactNode, id: string | undefined) => {
    const title = chain.environment.get(labelsHiddenKey) && titleOf(label, id, true);
    if (title) chain.apply(background(title));
  },
);

/** A control with its label, laid out as the Form or the modifiers around it want. */
export function LabeledRow(props: LabeledRowProps): ReactElement {
  const { owner, label, isSmallControl, modifiers, children } = props;
  const { name, scope, labelId } = owner;
  const view = useViewIn(scope, name, [unseenLabel(label, labelId), modifiers]);
  const { environment } = view;
  const hasColumn = environment.get(hasLabelColumnKey);
  const title = !environment.get(labelsHiddenKey) && titleOf(label, labelId, false);
  const content = (
    <>
      {title}
      {hasColumn ? <HStack modifiers={[startsColumn]}>{children}</HStack> : children}
    </>
  );
  if (hasColumn) return view.render(StackLayer, IN_COLUMNS, content);
  if (!title) return view.render(StackLayer, PLAIN_ROW, content);
  if (!isSmallControl) return view.render(LabeledRowLayer, SPREAD_ROW, content);
  return view.render(isRowIn(scope) ? ListedControlLayer : ControlRowLayer, SPREAD_ROW, content);
}
