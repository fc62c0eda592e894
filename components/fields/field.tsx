import type {
  HTMLAttributes,
  HTMLInputAutoCompleteAttribute,
  ReactElement,
  ReactNode,
} from 'react';
import { byEdge } from '../../renderer/geometry/edges.js';
import { isEnabledKey } from '../../renderer/input/input-layer.js';
import { show, type Check } from '../../renderer/values/check.js';
import type { EdgeInsets } from '../../renderer/values/geometry.js';
import { toEdgeInsets, type Insets } from '../../renderer/values/insets.js';
import {
  DISABLED_OPACITY,
  controlLabelKey,
  hasLabelColumnKey,
  labelsHiddenKey,
} from '../core/control-keys.js';
import { LabeledRow } from '../core/labeled-row.js';
import type { ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { opacity } from '../drawing/visibility.js';
import type { EditingProps } from './editing.js';
import { FieldLayer, isMultiline, type FieldKind } from './field-layer.js';

type Hints = Pick<
  HTMLAttributes<HTMLElement>,
  'inputMode' | 'enterKeyHint' | 'autoCapitalize' | 'autoCorrect' | 'spellCheck'
>;

/** What every view for typing takes. The hints for keyboards and autofill are those of HTML. */
export interface FieldProps extends ViewProps, Hints {
  value: string;
  /** Called with the new text. An edit that does not come back as `value` is put back. */
  onChange?: (value: string) => void;
  /** What is read out. In a columns Form it is shown in the label column. */
  label?: string;
  /**
   * Shown while there is no text.
   * @default a field's label, unless that is in a label column; nothing in an editor
   */
  prompt?: string;
  /** Takes the focus when this becomes true, and gives it up when it becomes false. */
  isFocused?: boolean;
  /** Called when the focus comes or goes, other than by `isFocused`. */
  onFocusChange?: (isFocused: boolean) => void;
  /**
   * Room around the text that takes clicks, as padding does not.
   * @default 0, or what the style needs
   */
  insets?: Insets;
  name?: string;
  autoComplete?: HTMLInputAutoCompleteAttribute;
  maxLength?: number;
  required?: boolean;
}

/** A field's insets. Unlike padding, they cannot take room away. */
export function toFieldInsets(insets: Insets, check: Check): EdgeInsets {
  const given = toEdgeInsets(insets, check);
  return byEdge((edge) => check.length(`insets.${edge}`, given[edge]) ?? 0);
}

/** Whether a field's label is shown beside it. */
function useLabelColumn(name: string, label: string | undefined): boolean {
  const { environment } = useScope(`<${name}>`);
  return Boolean(label) && environment.get(hasLabelColumnKey) && !environment.get(labelsHiddenKey);
}

/** Puts the label in a Form's label column, if there is one. */
export function FieldRow(props: {
  name: string;
  label: string | undefined;
  children: ReactNode;
}): ReactNode {
  const { name, label, children } = props;
  const hasColumn = useScope(`<${name}>`).environment.get(hasLabelColumnKey);
  return hasColumn ? <LabeledRow label={label}>{children}</LabeledRow> : children;
}

interface InputProps extends Partial<Pick<EditingProps, 'onSubmit' | 'onFocusShown' | 'connect'>> {
  /** The view that errors speak of. */
  name: string;
  kind: FieldKind;
  insets: Insets;
  field: FieldProps;
}

/** The element of a field or an editor, with nothing around it. */
export function Input(props: InputProps): ReactElement {
  const { name, kind, field, onSubmit, onFocusShown, connect } = props;
  const { value, label, prompt, isFocused, onChange, onFocusChange } = field;
  const isEnabled = useScope(`<${name}>`).environment.get(isEnabledKey);
  const isLabelShown = useLabelColumn(name, label);
  const view = useView(name, isEnabled ? undefined : [opacity(DISABLED_OPACITY)]);
  const { check, environment } = view;
  for (const [key, text] of Object.entries<unknown>({
    value,
    label: label ?? '',
    prompt: prompt ?? '',
  })) {
    if (typeof text !== 'string') throw check.error(`${key} is ${show(text)}`, 'Pass a string.');
  }
  for (const [key, handler] of Object.entries({ onChange, onSubmit, onFocusChange })) {
    if (handler !== undefined) check.callback(key, handler);
  }
  const attributes = {
    type: isMultiline(kind) ? undefined : kind === 'secure' ? 'password' : 'text',
    'aria-label': label,
    'aria-labelledby': label ? undefined : (environment.get(controlLabelKey) ?? undefined),
    placeholder: prompt ?? (kind === 'editor' || isLabelShown ? undefined : label),
    disabled: isEnabled ? undefined : '',
    readonly: onChange ? undefined : '',
    required: field.required ? '' : undefined,
    maxlength: check.length('maxLength', field.maxLength)?.toString(),
    name: field.name,
    autocomplete: field.autoComplete,
    inputmode: field.inputMode,
    enterkeyhint: field.enterKeyHint,
    autocapitalize: field.autoCapitalize,
    autocorrect: field.autoCorrect,
    spellcheck: field.spellCheck?.toString(),
  };
  const insets = toFieldInsets(props.insets, check);
  const handlers = { onChange, onSubmit, onFocusChange, onFocusShown, connect };
  return view.render(FieldLayer, { kind, value, isFocused, insets, attributes, ...handlers });
}
