import { createElement, type ComponentType, type ReactElement } from 'react';
import { runStyleOf } from '../../renderer/text/index.js';
import {
  clamp,
  colorSchemeKey,
  EnvironmentKey,
  localeKey,
  resolveColor,
  show,
  toCss,
  type Environment,
  type SystemColor,
} from '../../renderer/values/index.js';
import { accessibilityHidden } from '../accessibility/grouping.js';
import { dimmed, useControl, type Control, type LabeledProps } from '../controls/control.js';
import type { NamedProps } from '../controls/form-value.js';
import { defineView } from '../core/define-view.js';
import { LayoutThatFits } from '../custom-layouts/fitting.js';
import { hStackLayout, vStackLayout } from '../custom-layouts/stack-layouts.js';
import { layoutPriority } from '../frames/layout-priority.js';
import { padding } from '../frames/padding.js';
import { Capsule } from '../shapes/shapes.js';
import { background } from '../styling/background.js';
import { lineLimit, minimumScaleFactor } from '../text/paragraph-style.js';
import { Text } from '../text/text.js';
import { FittingRow } from './fitting-row.js';
import {
  checkDate,
  fromInputValue,
  toInputValue,
  type DatePickerComponents,
} from './local-dates.js';
import { useNativeInput } from './native-input.js';
import { useBaseDate } from './use-base-date.js';

export interface DatePickerProps extends LabeledProps, NamedProps {
  /** It is shown in the user's time zone, and in the environment's `locale`. */
  value: Date;
  /** The parts of the date that are not displayed stay as they were. */
  onChange?: (value: Date) => void;
  /** @default 'dateAndTime' */
  displayedComponents?: DatePickerComponents;
  /** The earliest date that can be chosen. */
  min?: Date | undefined;
  /** The latest. */
  max?: Date | undefined;
}

/** What a `datePickerStyle` draws in place of the compact look, for a picker that shows a date. */
export const calendarKey = new EnvironmentKey<ComponentType<
  DatePickerProps & { control: Control }
> | null>(null);

const KINDS = {
  date: { type: 'date', formats: [{ dateStyle: 'medium' }] },
  hourAndMinute: { type: 'time', formats: [{ timeStyle: 'short' }] },
  dateAndTime: {
    type: 'datetime-local',
    formats: [{ dateStyle: 'medium' }, { timeStyle: 'short' }],
  },
} as const;

/** Without a `max`, a browser takes six digits for a year, and so those of the hour too. */
const LATEST = { date: '9999-12-31', hourAndMinute: undefined, dateAndTime: '9999-12-31T23:59' };

/** The input itself shows while the keyboard is in it, since only it knows which part is being typed. */
function typingLookIn(environment: Environment) {
  const color = (name: SystemColor) => toCss(resolveColor(name, environment));
  return {
    opacity: '1',
    insetInlineStart: 'auto',
    width: 'auto',
    minWidth: '100%',
    padding: '0 8px',
    borderRadius: '8px',

    fontFamily: runStyleOf(environment).font.family,
    color: color('primary'),
    background: color('secondaryBackground'),
    colorScheme: environment.get(colorSchemeKey),
  };
}

/**
 * Shows a date or a time, and opens the browser's own picker for it. The keyboard types it.
 * @example <DatePicker label="Due" value={due} onChange={setDue} displayedComponents="date" />
 */
export const DatePicker = defineView(
  'DatePicker',
  function DatePicker(props: DatePickerProps): ReactElement {
    const { displayedComponents: components = 'dateAndTime', onChange, label } = props;
    const control = useControl('DatePicker', props);
    const { check, environment } = control;
    const { type, formats } = check.lookUp('displayedComponents', components, KINDS);
    const value = checkDate('value', props.value, check);
    const [min, max] = (['min', 'max'] as const).map((end) =>
      props[end] === undefined ? undefined : checkDate(end, props[end], check),
    );
    if (onChange !== undefined) check.callback('onChange', onChange);
    if (min && max && min > max)
      throw check.error(`min ${show(min)} is after max ${show(max)}`, 'Swap them.');

    // A limit on another day says nothing about the time of this one.
    const limit = (end: Date | undefined) =>
      end && (components !== 'hourAndMinute' || end.toDateString() === value.toDateString())
        ? toInputValue(end, components)
        : undefined;
    const base = useBaseDate(value);
    const take = (text: string, isFinal: boolean) => {
      const date = fromInputValue(text, base.get());
      if (!date) return;
      const allowed = new Date(
        clamp(date.getTime(), min?.getTime() ?? -Infinity, max?.getTime() ?? Infinity),
      );
      // A date that is half typed must be neither corrected nor reported: 2027 starts as the year 2.
      const hasYear = date.getFullYear() >= 1000 || date.getFullYear() === value.getFullYear();
      // Nor must a time that its day lacks, or one outside the limits.
      const isAsTyped = toInputValue(allowed, components) === text.replace(/(?<=\d\d:\d\d):.*/, '');
      if (!(isFinal || (hasYear && isAsTyped)) || allowed.getTime() === value.getTime()) return;
      base.noteChoice(allowed);
      onChange?.(allowed);
    };
    const latest = value.getFullYear() > 9999 ? undefined : LATEST[components];
    const Calendar = components === 'hourAndMinute' ? null : environment.get(calendarKey);
    const input = useNativeInput(control, Calendar ? {} : props, {
      value: toInputValue(value, components),
      attributes: { type, min: limit(min), max: limit(max) ?? latest },
      onEdit: (text) => take(text, false),
      onCommit: (text) => take(text, true),
      typingLook: typingLookIn(environment),
    });
    if (Calendar) return createElement(Calendar, { ...props, control });
    const locale = environment.get(localeKey) || undefined;
    const pill = [
      lineLimit(1),
      minimumScaleFactor(0.5),
      padding({ horizontal: 12, vertical: 7 }),
      background('tertiaryFill', { in: <Capsule /> }),
    ];
    return (
      <FittingRow control={control} label={label}>
        <LayoutThatFits
          axes="horizontal"
          layouts={[
            hStackLayout({ spacing: 4 }),
            vStackLayout({ alignment: 'trailing', spacing: 4 }),
          ]}
          modifiers={[accessibilityHidden(), dimmed(control), input, layoutPriority(1)]}
        >
          {formats.map((format, index) => (
            <Text key={index} modifiers={pill}>
              {value.toLocaleString(locale, format)}
            </Text>
          ))}
        </LayoutThatFits>
      </FittingRow>
    );
  },
);
