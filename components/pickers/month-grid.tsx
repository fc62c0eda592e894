import {
  endOfWeek,
  getLocalTimeZone,
  getWeeksInMonth,
  isSameDay,
  isSameMonth,
  startOfMonth,
  startOfWeek,
  type CalendarDate,
} from '@internationalized/date';
import { useId, useState, type ReactElement } from 'react';
import { pressable } from '../buttons/button.js';
import type { Control } from '../controls/control.js';
import { element, useElementHandle } from '../core/element.js';
import { onKeys, sideArrows } from '../core/key-table.js';
import { stringsIn } from '../core/strings.js';
import { rotationEffect } from '../effects/transforms.js';
import { disabled } from '../events/disabled.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { Glyph } from '../images/glyphs.js';
import { Circle } from '../shapes/shapes.js';
import { Spacer } from '../stacks/spacer.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { lineLimit, minimumScaleFactor } from '../text/paragraph-style.js';
import { Text } from '../text/text.js';

interface MonthGridProps {
  control: Control;
  locale: string;
  selected: CalendarDate;
  today: CalendarDate;
  min: CalendarDate | undefined;
  max: CalendarDate | undefined;
  onSelect: (day: CalendarDate) => void;
}

const DAY_SIDE = 44;
const WEEK = [0, 1, 2, 3, 4, 5, 6];

const inCell = (attributes: Record<string, string | undefined>) => [
  frame({ minWidth: 0, idealWidth: DAY_SIDE, maxWidth: Infinity }),
  element({ attributes }),
];

/** The days of one month in the locale's calendar, with the keys that the ARIA Authoring Practices give a date picker. */
export function MonthGrid(props: MonthGridProps): ReactElement {
  const { control, locale, selected, today, min, max, onSelect } = props;
  const strings = stringsIn(control.environment);
  const [grid, titleId] = [useElementHandle(), useId()];
  const within = (day: CalendarDate) =>
    min && day.compare(min) < 0 ? min : max && day.compare(max) > 0 ? max : day;
  // The day that has the tab stop, and whose month is shown, goes to each new value.
  const key = `${selected.toString()} ${selected.calendar.identifier}`;
  const [moved, setMoved] = useState<{ key: string; day: CalendarDate }>();
  if (moved && moved.key !== key) setMoved(undefined);
  const current = within(moved?.key === key ? moved.day : selected);
  const moveTo = (day: CalendarDate) => setMoved({ key, day: within(day) });

  const formatter = (options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(locale, options);
    return (day: CalendarDate) => format.format(day.toDate(getLocalTimeZone()));
  };
  const [fullName, weekday] = [formatter({ dateStyle: 'full' }), formatter({ weekday: 'short' })];
  const digits = new Intl.NumberFormat(locale);

  const keydown = (event: KeyboardEvent) => {
    const page = event.shiftKey ? { years: 1 } : { months: 1 };
    const days = {
      ...sideArrows(control, current.subtract({ days: 1 }), current.add({ days: 1 })),
      ArrowUp: current.subtract({ weeks: 1 }),
      ArrowDown: current.add({ weeks: 1 }),
      Home: startOfWeek(current, locale),
      End: endOfWeek(current, locale),
      PageUp: current.subtract(page),
      PageDown: current.add(page),
    };
    onKeys(control, days, (day) => {
      moveTo(day);
      const selector = `[data-day="${within(day).toString()}"]`;
      grid.focus({}, (days) => days.querySelector<HTMLElement>(selector) ?? undefined);
    })(event);
  };

  const monthButton = (months: 1 | -1) => {
    const isAtLimit = isSameMonth(within(current.add({ months })), current);
    const attributes = { 'aria-label': months > 0 ? strings.nextMonth : strings.previousMonth };
    return (
      <Glyph
        name="forward"
        modifiers={[
          foregroundStyle('tint'),
          rotationEffect(months > 0 ? 0 : 180),
          frame({ width: DAY_SIDE, height: DAY_SIDE }),
          pressable(() => moveTo(current.add({ months })), { element: { attributes } }),
          disabled(isAtLimit),
        ]}
      />
    );
  };

  const dayCell = (day: CalendarDate) => {
    if (!isSameMonth(day, current))
      return <HStack key={day.toString()} modifiers={inCell({ role: 'gridcell' })} />;
    const [isSelected, isToday] = [isSameDay(day, selected), isSameDay(day, today)];
    const attributes = {
      tabindex: isSameDay(day, current) ? '0' : '-1',
      'aria-label': fullName(day),
      'aria-current': isToday ? 'date' : undefined,
      'data-day': day.toString(),
    };
    const choose = () => {
      moveTo(day);
      onSelect(day);
    };
    return (
      <Text
        key={day.toString()}
        modifiers={[
          font({ textStyle: 'title3', weight: isSelected ? 'semibold' : 'regular' }),
          foregroundStyle(isSelected ? 'onTint' : isToday ? 'tint' : 'primary'),
          frame({ maxWidth: DAY_SIDE, minHeight: DAY_SIDE }),
          background(isSelected ? 'tint' : 'clear', { in: <Circle /> }),
          pressable(choose, { element: { attributes } }),
          disabled(within(day) !== day),
          inCell({ role: 'gridcell', 'aria-selected': String(isSelected) }),
        ]}
      >
        {digits.format(day.day)}
      </Text>
    );
  };

  const first = startOfWeek(startOfMonth(current), locale);
  const weeks = Array.from({ length: getWeeksInMonth(current, locale) }, (_, week) =>
    WEEK.map((days) => first.add({ weeks: week, days })),
  );
  const asRow = element({ attributes: { role: 'row' } });
  const title = element({ attributes: { id: titleId, 'aria-live': 'polite' } });
  const attributes = { role: 'grid', 'aria-labelledby': titleId };
  return (
    <VStack spacing={0} modifiers={[lineLimit(1), minimumScaleFactor(0.4)]}>
      <HStack spacing={0}>
        <Text modifiers={[font('headline'), title, padding({ leading: 8 })]}>
          {formatter({ month: 'long', year: 'numeric' })(current)}
        </Text>
        <Spacer />
        {monthButton(-1)}
        {monthButton(1)}
      </HStack>
      <VStack spacing={2} modifiers={[element({ attributes, on: { keydown }, handle: grid })]}>
        <HStack
          spacing={0}
          modifiers={[
            font({ textStyle: 'footnote', weight: 'semibold' }),
            foregroundStyle('secondary'),
            asRow,
          ]}
        >
          {WEEK.map((days) => (
            <Text key={days} modifiers={inCell({ role: 'columnheader' })}>
              {weekday(first.add({ days }))}
            </Text>
          ))}
        </HStack>
        {weeks.map((week, index) => (
          <HStack key={index} spacing={0} modifiers={[asRow]}>
            {week.map(dayCell)}
          </HStack>
        ))}
      </VStack>
    </VStack>
  );
}
