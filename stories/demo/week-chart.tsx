import {
  accessibilityAddTraits,
  accessibilityLabel,
  fill,
  font,
  fontWeight,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  linearGradient,
  lineLimit,
  minimumScaleFactor,
  RoundedRectangle,
  Text,
  VStack,
} from 'quoin';
import { CardHeader } from './card-header.js';
import { duration, inWords, weekday } from './format.js';
import { useLog } from './log.js';
import { useUnits } from './settings.js';
import { TODAY, total, WEEKDAYS } from './swims.js';
import { card, usePalette } from './theme.js';

const BAR_HEIGHT = 116;

function Bar({ date, metres, longest }: { date: Date; metres: number; longest: number }) {
  const { sea, shallows, sun } = usePalette();
  const distance = useUnits().distance(metres);
  const isToday = date.getTime() === TODAY.getTime();
  return (
    <VStack
      spacing={6}
      modifiers={[
        font('caption'),
        fontWeight(isToday ? 'semibold' : 'regular'),
        foregroundStyle(isToday ? 'primary' : 'secondary'),
        lineLimit(1),
        minimumScaleFactor(0.5),
        frame({ maxWidth: Infinity }),
        accessibilityLabel(`${weekday(date)}, ${inWords(distance)}`),
        accessibilityAddTraits('isImage'),
      ]}
    >
      <Text>{distance.value}</Text>
      <RoundedRectangle
        cornerRadius={9}
        modifiers={[
          fill(isToday ? sun : linearGradient({ colors: [sea, shallows] })),
          frame({ maxWidth: 44, height: (BAR_HEIGHT * metres) / longest }),
        ]}
      />
      <Text>{weekday(date)}</Text>
    </VStack>
  );
}

export function WeekChart() {
  const { distance } = useUnits();
  const { week } = useLog();
  const time = duration(total(week, 'seconds'));
  const days = WEEKDAYS.map((date) => {
    const swims = week.filter((swim) => swim.date.getTime() === date.getTime());
    return { id: date.getTime(), date, metres: total(swims, 'metres') };
  });
  // A week with no swims must not divide by zero.
  const longest = Math.max(1, ...days.map(({ metres }) => metres));
  return (
    <VStack spacing={14} modifiers={[card]}>
      <CardHeader
        title="This week"
        detail={`${inWords(time)} in the water`}
        figure={distance(total(week, 'metres'))}
      />
      <HStack alignment="bottom" spacing={14}>
        <ForEach data={days}>
          {({ date, metres }) => <Bar date={date} metres={metres} longest={longest} />}
        </ForEach>
      </HStack>
    </VStack>
  );
}
