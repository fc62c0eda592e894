import { useMemo, useState, type ReactElement } from 'react';
import { localeKey, show, type Check } from '../../renderer/values/index.js';
import { useControl } from '../controls/control.js';
import { useFormControl } from '../controls/form-value.js';
import { defineView } from '../core/define-view.js';
import { stringsIn } from '../core/strings.js';
import { onKeyPress } from '../keyboard/on-key-press.js';
import type { LineFieldProps } from './field-body.js';
import { NumberReader, type Reading } from './number-reader.js';
import { Field } from './text-field.js';

export interface NumberFieldProps extends Omit<
  LineFieldProps,
  'value' | 'onChange' | 'onSubmit' | 'pattern' | 'minLength' | 'maxLength'
> {
  /** `null` is an empty field. */
  value: number | null;
  /** Called whenever the text stands for another number, and with `null` when it is empty or stands for none. */
  onChange?: (value: number | null) => void;
  /** Called on Enter, unless the text is no number. */
  onSubmit?: (value: number | null) => void;
  /** As `Intl.NumberFormat` takes it: decimals, a currency, a percentage or a unit. */
  format?: Intl.NumberFormatOptions;
}

interface Draft extends Reading {
  readonly text: string;
  /** Whether the user may still be on the way to a number, so that it is not called invalid yet. */
  readonly isUnderWay: boolean;
  /** What `onChange` was given that the app has not answered, oldest first. */
  readonly unanswered: readonly (number | null)[];
  readonly wait: { isOver: boolean };
}

/** For so many milliseconds after an edit, another number from the app counts as its correction. */
const LONGEST_ANSWER = 5000;

function waitFor(milliseconds: number): Draft['wait'] {
  const wait = { isOver: false };
  const timer: unknown = setTimeout(() => (wait.isOver = true), milliseconds);
  // It must not keep Node running.
  (timer as { unref?: () => void }).unref?.();
  return wait;
}

/** An app may answer an edit late, and with a number that it has corrected. Any other value ends the draft. */
function afterValue(draft: Draft, value: number | null): Draft | undefined {
  const { unanswered, wait } = draft;
  const index = unanswered.indexOf(value);
  const isCorrection = unanswered.length > 0 && !wait.isOver && value !== null;
  if (index < 0 && !isCorrection) return undefined;
  return { ...draft, unanswered: unanswered.slice(Math.max(0, index) + 1) };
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
export const NumberField = defineView(
  'NumberField',
  function NumberField(props: NumberFieldProps): ReactElement {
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

    const text = draft?.text ?? (value === null ? '' : formatter.format(value));
    const edit = (next: string) => {
      const reading = reader.read(next, draft ? draft.grouped : reader.groupsOf(text));
      const { number } = reading;
      const unanswered = draft?.unanswered ?? [];
      const isNew = number !== [value, ...unanswered].at(-1);
      setDraft({
        ...reading,
        text: next,
        isUnderWay: reading.problem === 'incomplete' && Math.abs(next.length - text.length) <= 1,
        unanswered: isNew ? [...unanswered, number] : unanswered,
        // An empty field has no text to protect.
        wait: waitFor(next === '' ? 0 : LONGEST_ANSWER),
      });
      if (isNew) onChange?.(number);
    };
    // A text that is no number stays, so that the user can mend it.
    const finish = () => setDraft(draft?.problem && { ...draft, isUnderWay: false });
    const isInvalid = draft?.problem !== undefined && !draft.isUnderWay;
    // Enter must not submit a form while the number is half typed.
    const holdingEnter = onKeyPress(({ key }) => {
      if (key !== 'Enter' || !draft?.isUnderWay) return 'ignored';
      finish();
      return 'handled';
    });
    const inForm = useFormControl(control, name === undefined ? {} : { name }, String(value ?? ''));
    const field: LineFieldProps = {
      inputMode: 'decimal',
      autoComplete: 'off',
      ...rest,
      modifiers: [holdingEnter, inForm, props.modifiers],
      value: text,
      ...(isInvalid && { validationMessage: stringsIn(environment).notANumber }),
      ...(onChange && { onChange: edit }),
      ...(onSubmit && {
        onSubmit() {
          finish();
          if (!draft?.problem) onSubmit(value);
        },
      }),
      onFocusChange(isFocused) {
        if (!isFocused) finish();
        onFocusChange?.(isFocused);
      },
    };
    return <Field name="NumberField" kind="line" field={field} />;
  },
);
