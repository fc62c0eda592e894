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
import { useUnits } from './settings.js';
import { total, WEEK, type Swim } from './swims.js';
import { card, usePalette } from './theme.js';

const LONGEST = Math.max(...WEEK.map((swim) => swim.metres));
const BAR_HEIGHT = 116;

function Bar({ swim }: { swim: Swim }) {
  const { sea, shallows, sun } = usePalette();
  const distance = useUnits().distance(swim.metres);
  const isToday = swim.id === 0;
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
        accessibilityLabel(`${weekday(swim.date)}, ${inWords(distance)}`),
        accessibilityAddTraits('isImage'),
      ]}
    >
      <Text>{distance.value}</Text>
      <RoundedRectangle
        cornerRadius={9}
        modifiers={[
          fill(isToday ? sun : linearGradient({ colors: [sea, shallows] })),
          frame({ maxWidth: 44, height: (BAR_HEIGHT * swim.metres) / LONGEST }),
        ]}
      />
      <Text>{weekday(swim.date)}</Text>
    </VStack>
  );
}

export function WeekChart() {
  const { distance } = useUnits();
  const time = duration(total(WEEK, 'seconds'));
  return (
    <VStack spacing={14} modifiers={[card]}>
      <CardHeader
        title="This week"
        detail={`${inWords(time)} in the water`}
        figure={distance(total(WEEK, 'metres'))}
      />
      <HStack alignment="bottom" spacing={14}>
        <ForEach data={WEEK}>{(swim) => <Bar swim={swim} />}</ForEach>
      </HStack>
    </VStack>
  );
}
