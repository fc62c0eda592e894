import {
  CalendarDate,
  createCalendar,
  getLocalTimeZone,
  toCalendar,
  type CalendarIdentifier,
} from '@internationalized/date';
import type { ReactElement } from 'react';
import { clamp, localeKey } from '../../renderer/values/index.js';
import type { Control } from '../controls/control.js';
import { useFormControl } from '../controls/form-value.js';
import { defineModifier } from '../core/modifier.js';
import { ScopeContext } from '../core/scope.js';
import { stringsIn } from '../core/strings.js';
import { element } from '../core/element.js';
import { frame } from '../frames/frame.js';
import { outsideRows } from '../lists/outside-rows.js';
import { VStack } from '../stacks/stacks.js';
import { textOf } from '../core/text-of.js';
import { calendarKey, DatePicker, type DatePickerProps } from './date-picker.js';
import { fromInputValue, toInputValue } from './local-dates.js';
import { MonthGrid } from './month-grid.js';
import { useBaseDate } from './use-base-date.js';

/** Pills that open the browser's picker, or the days of a month. */
export type DatePickerStyle = 'compact' | 'graphical';

function GraphicalDatePicker({
  control,
  ...props
}: DatePickerProps & { control: Control }): ReactElement {
  const { value, onChange, min, max, displayedComponents: components = 'dateAndTime' } = props;
  const { environment } = control;
  const format = new Intl.DateTimeFormat(environment.get(localeKey) || undefined).resolvedOptions();
  const calendar = createCalendar(format.calendar as CalendarIdentifier);
  const dayOf = (date: Date) =>
    toCalendar(new CalendarDate(date.getFullYear(), date.getMonth() + 1, date.getDate()), calendar);
  const base = useBaseDate(value);
  const choose = (day: CalendarDate) => {
    const date =
      fromInputValue(toInputValue(day.toDate(getLocalTimeZone()), 'date'), base.get()) ?? value;
    const allowed = new Date(
      clamp(date.getTime(), min?.getTime() ?? -Infinity, max?.getTime() ?? Infinity),
    );
    if (allowed.getTime() === value.getTime()) return;
    base.noteChoice(allowed);
    onChange?.(allowed);
  };
  const inForm = useFormControl(control, props, toInputValue(value, components));
  const label = textOf(props.label) || undefined;
  const attributes = {
    role: 'group',
    'aria-label': label,
    'aria-labelledby': props.label ? undefined : control.labelledBy,
  };
  return (
    <ScopeContext value={control.scope}>
      <VStack modifiers={[outsideRows, frame({ maxWidth: 420 }), element({ attributes }), inForm]}>
        <MonthGrid
          locale={format.locale}
          selected={dayOf(value)}
          today={dayOf(new Date())}
          min={min && dayOf(min)}
          max={max && dayOf(max)}
          onSelect={choose}
          control={control}
        />
        {components === 'dateAndTime' && (
          <DatePicker
            label={stringsIn(environment).time}
            displayedComponents="hourAndMinute"
            {...{ value, min, max }}
            {...(onChange && { onChange })}
          />
        )}
      </VStack>
    </ScopeContext>
  );
}

/**
 * Sets the look of the DatePickers inside. That is `'compact'` by default, and always for one that shows only a time.
 * @example <DatePicker label="Due" value={due} onChange={setDue} modifiers={[datePickerStyle('graphical')]} />
 */
export const datePickerStyle = defineModifier('datePickerStyle', (chain, style: DatePickerStyle) =>
  chain.inherit(
    calendarKey,
    chain.check.lookUp('the style', style, { compact: null, graphical: GraphicalDatePicker }),
  ),
);
