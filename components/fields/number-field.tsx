import { useMemo, useState, type ReactElement } from 'react';
import { Check, localeKey, show } from '../../renderer/values/index.js';
import { useControl } from '../controls/control.js';
import { useFormControl } from '../controls/form-value.js';
import { type LineFieldProps } from './field-body.js';
import { NumberReader, type NumberText } from './number-reader.js';
import { Field } from './text-field.js';

export interface NumberFieldProps extends Omit<
  LineFieldProps,
  'value' | 'onChange' | 'onSubmit' | 'pattern' | 'minLength' | 'maxLength'
> {
  /** `null` is an empty field. */
  value: number | null;
  /** Called whenever the text stands for another number, and with `null` when it is emptied. */
  onChange?: (value: number | null) => void;
  /** Called on Enter. */
  onSubmit?: (value: number | null) => void;
  /** As `Intl.NumberFormat` takes it: decimals, a currency, a percentage or a unit. */
  format?: Intl.NumberFormatOptions;
}

interface Draft extends NumberText {
  /** What `onChange` was given that has not come back as `value`, oldest first. */
  readonly unanswered: readonly (number | null)[];
  /** The task in which it was typed. */
  readonly task: { isOver: boolean };
}

function thisTask(): Draft['task'] {
  const task = { isOver: false };
  setTimeout(() => (task.isOver = true));
  return task;
}

/** An app may answer an edit late, or at once with a number that it has corrected. Any other value ends the draft. */
function afterValue(draft: Draft, value: number | null): Draft | undefined {
  const index = draft.unanswered.indexOf(value);
  if (index >= 0) return { ...draft, unanswered: draft.unanswered.slice(index + 1) };
  return draft.task.isOver || value === null ? undefined : { ...draft, unanswered: [] };
}

function useFormat(locale: string, format: unknown, check: Check) {
  if (typeof format !== 'object' || format === null || Array.isArray(format)) {
    const remedy = `Pass options that Intl.NumberFormat takes, such as { style: 'percent' }.`;
    throw check.error(`format is ${show(format)}`, remedy);
  }
  const key = JSON.stringify(format);
  return useMemo(() => {
    const options = JSON.parse(key) as Intl.NumberFormatOptions;
    if ((options.notation ?? 'standard') !== 'standard')
      throw check.error(`the notation ${show(options.notation)} cannot be typed`, 'Leave it out.');
    try {
      const formatter = new Intl.NumberFormat(locale || undefined, options);
      return { formatter, reader: new NumberReader(formatter.resolvedOptions().locale, options) };
    } catch (cause) {
      throw check.error(`format is ${key}`, 'Pass options that Intl.NumberFormat takes.', {
        cause,
      });
    }
  }, [locale, key, check]);
}

/**
 * A field for a number, in a format and in the environment's `locale`. What is typed stays as it is
 * until the focus leaves. A form submits the plain number.
 * @example <NumberField label="Price" value={price} onChange={setPrice} format={{ style: 'currency', currency: 'EUR' }} />
 */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { value, onChange, onSubmit, onFocusChange, format = {}, name, ...rest } = props;
  const control = useControl('NumberField', { modifiers: props.modifiers });
  const { check, environment } = control;
  const { formatter, reader } = useFormat(environment.get(localeKey), format, check);
  const [draft, setDraft] = useState<Draft>();
  if (value !== null && !Number.isFinite(value))
    throw check.error(`value is ${show(value)}`, 'Pass a finite number, or null.');
  for (const [key, handler] of Object.entries({ onChange, onSubmit, onFocusChange }))
    if (handler !== undefined) check.callback(key, handler);

  const [lastValue, setLastValue] = useState(value);
  if (value !== lastValue) {
    setLastValue(value);
    setDraft(draft && afterValue(draft, value));
  }

  const shown = draft ?? {
    text: value === null ? '' : formatter.format(value),
    isGrouped: true,
    unanswered: [],
  };
  const edit = (text: string) => {
    const reading = reader.read(text, shown);
    if (!reading) return;
    const { number, isGrouped } = reading;
    const { unanswered } = shown;
    const isNews = number !== [value, ...unanswered].at(-1);
    setDraft({
      text,
      isGrouped,
      unanswered: isNews ? [...unanswered, number] : unanswered,
      task: thisTask(),
    });
    if (isNews) onChange?.(number);
  };
  const finish = () => setDraft(undefined);
  const inForm = useFormControl(control, name === undefined ? {} : { name }, String(value ?? ''));
  const field: LineFieldProps = {
    inputMode: 'decimal',
    autoComplete: 'off',
    ...rest,
    modifiers: [inForm, props.modifiers],
    value: shown.text,
    ...(onChange && { onChange: edit }),
    ...(onSubmit && {
      onSubmit() {
        finish();
        onSubmit(value);
      },
    }),
    onFocusChange(isFocused) {
      if (!isFocused) finish();
      onFocusChange?.(isFocused);
    },
  };
  return <Field name="NumberField" kind="line" field={field} />;
}
