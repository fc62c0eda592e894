import {
  useContext,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
  type HTMLInputAutoCompleteAttribute,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import type { ElementSpec } from '../../renderer/display/index.js';
import { isEnabledKey } from '../../renderer/input/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import {
  byEdge,
  EnvironmentKey,
  show,
  toEdgeInsets,
  type Check,
  type EdgeInsets,
  type Insets,
} from '../../renderer/values/index.js';
import { hiddenInput } from '../controls/form-value.js';
import { redactorKey } from '../core/content-keys.js';
import {
  controlLabelKey,
  DISABLED_OPACITY,
  hasLabelColumnKey,
  labelsHiddenKey,
} from '../core/control-keys.js';
import { toText } from '../core/flag.js';
import { Modified } from '../core/modified.js';
import type { ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView, withNodeRef } from '../core/use-view.js';
import { opacity } from '../effects/visibility.js';
import { LabeledRow } from '../labels/labeled-row.js';
import type { TextElement } from './controlled-text.js';
import type { EditingProps } from './editing.js';
import { FieldLayer, isMultiline, type FieldKind } from './field-layer.js';
import { MessageContext, useMessage } from './validation-message.js';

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
  /** Makes it invalid, for a form and for assistive technology, and shows this under it. */
  validationMessage?: string | undefined;
  /** The `<input>`, or the `<textarea>` of a vertical field or an editor. */
  ref?: Ref<HTMLInputElement> | Ref<HTMLTextAreaElement>;
  name?: string;
  autoComplete?: HTMLInputAutoCompleteAttribute;
  minLength?: number;
  maxLength?: number;
  required?: boolean;
}

/** For a control that is built around a field, such as a combo box. */
export const inputAttributesKey = new EnvironmentKey<ElementSpec['attributes']>({});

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

/** Puts the message under a field, and its label in a Form's label column if there is one. */
export function FieldRow(props: {
  name: string;
  field: FieldProps;
  children: ReactNode;
}): ReactNode {
  const { name, field, children } = props;
  const scope = useScope(`<${name}>`);
  const { environment } = scope;
  const text = toText(
    'validationMessage',
    field.validationMessage ?? '',
    environment.checks.forView(name),
  );
  const [message, showsMessage] = useMessage(text);
  const whole = (
    <Modified name={name} modifiers={showsMessage ? [showsMessage] : undefined}>
      <MessageContext value={message}>{children}</MessageContext>
    </Modified>
  );
  return environment.get(hasLabelColumnKey) ? (
    <LabeledRow owner={{ name, scope }} label={field.label}>
      {whole}
    </LabeledRow>
  ) : (
    whole
  );
}

interface InputProps extends Partial<Pick<EditingProps, 'onSubmit' | 'onFocusShown' | 'connect'>> {
  /** The view that errors speak of. */
  name: string;
  kind: FieldKind;
  insets: Insets;
  field: FieldProps & { type?: FieldType; pattern?: string };
}

/** What a TextField holds, which decides its keyboard and what is valid. */
export type FieldType = (typeof TYPES)[number];

const TYPES = ['text', 'email', 'url', 'tel', 'search'] as const;

/** Hands the field's element to a ref, even before it is painted. Gives the ref for its node. */
function useFieldRef(ref: FieldProps['ref']): Ref<ViewNode> {
  const node = useRef<ViewNode>(null);
  useImperativeHandle<TextElement | null, TextElement | null>(ref, () => {
    const { base, tree } = node.current ?? {};
    const page = tree?.page.element?.ownerDocument;
    return page && base instanceof FieldLayer ? base.elementIn(page) : null;
  }, []);
  return node;
}

/** The element of a field or an editor, with nothing around it. */
export function Input(props: InputProps): ReactElement {
  const { name, kind, field, onSubmit, onFocusShown, connect } = props;
  const { value, label, prompt, isFocused, onChange, onFocusChange } = field;
  const isEnabled = useScope(`<${name}>`).environment.get(isEnabledKey);
  const isLabelShown = useLabelColumn(name, label);
  // A redacted field's element has its text only while that is being edited.
  const isRedacted = useScope(`<${name}>`).environment.get(redactorKey) !== null;
  const [hasFocus, setHasFocus] = useState(false);
  const isConcealed = isRedacted && !hasFocus && value !== '';
  const submitted =
    isConcealed && isEnabled && field.name !== undefined && hiddenInput(field.name, value);
  const view = useView(name, [!isEnabled && opacity(DISABLED_OPACITY), submitted]);
  const { check, environment } = view;
  const messageId = useContext(MessageContext)?.id;
  const node = useFieldRef(field.ref);
  const type = check.oneOf('type', field.type ?? 'text', TYPES);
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
    type: isMultiline(kind) ? undefined : kind === 'secure' ? 'password' : type,
    'aria-invalid': messageId && 'true',
    'aria-describedby': messageId,
    pattern: field.pattern,
    minlength: check.length('minLength', field.minLength)?.toString(),
    'aria-label': label,
    'aria-labelledby': label ? undefined : (environment.get(controlLabelKey) ?? undefined),
    placeholder: prompt ?? (kind === 'editor' || isLabelShown ? undefined : label),
    disabled: isEnabled ? undefined : '',
    readonly: onChange ? undefined : '',
    required: field.required && !isConcealed ? '' : undefined,
    maxlength: check.length('maxLength', field.maxLength)?.toString(),
    name: isConcealed ? undefined : field.name,
    autocomplete: field.autoComplete,
    inputmode: field.inputMode ?? (isMultiline(kind) ? field.type : undefined),
    enterkeyhint: field.enterKeyHint,
    autocapitalize: field.autoCapitalize,
    autocorrect: field.autoCorrect,
    spellcheck: field.spellCheck?.toString(),
    ...environment.get(inputAttributesKey),
  };
  const insets = toFieldInsets(props.insets, check);
  const followFocus = (isNow: boolean) => {
    setHasFocus(isNow);
    onFocusShown?.(isNow);
  };
  const handlers = { onChange, onSubmit, onFocusChange, onFocusShown: followFocus, connect };
  const state = {
    value: isConcealed ? '' : value,
    concealed: isConcealed ? value : undefined,
    isFocused,
    validationMessage: field.validationMessage ?? '',
  };
  return withNodeRef(
    view.render(FieldLayer, { kind, insets, attributes, ...state, ...handlers }),
    node,
  );
}
