import {
  background,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  List,
  listRowInsets,
  monospacedDigit,
  NavigationLink,
  NavigationStack,
  navigationTitle,
  RoundedRectangle,
  Section,
  Spacer,
  Text,
  useScaledMetric,
  VStack,
  withOpacity,
} from 'quoin';
import { Figure } from './figure.js';
import { duration, inWords, monthAndYear, weekday } from './format.js';
import { useSettings, useUnits } from './settings.js';
import { SwimPage } from './swim-page.js';
import { MONTHS, swimAt, type Swim } from './swims.js';
import { footnote, usePalette } from './theme.js';

function DayTile({ date }: { date: Date }) {
  const { sea } = usePalette();
  const side = useScaledMetric(44);
  return (
    <VStack
      spacing={0}
      modifiers={[
        foregroundStyle(sea),
        frame({ width: side, height: side }),
        background(withOpacity(sea, 0.12), { in: <RoundedRectangle cornerRadius={12} /> }),
      ]}
    >
      <Text modifiers={[font({ textStyle: 'caption2', weight: 'medium' })]}>{weekday(date)}</Text>
      <Text modifiers={[font('headline')]}>{date.getUTCDate()}</Text>
    </VStack>
  );
}

function SwimRow({ swim }: { swim: Swim }) {
  const { showsTemperature } = useSettings();
  const { distance, temperature } = useUnits();
  const details = [
    duration(swim.seconds),
    ...(showsTemperature ? [temperature(swim.celsius)] : []),
  ];
  return (
    <NavigationLink value={swim.id} modifiers={[listRowInsets({ horizontal: 16, vertical: 12 })]}>
      <HStack spacing={12} modifiers={[monospacedDigit()]}>
        <DayTile date={swim.date} />
        <VStack alignment="leading" spacing={2}>
          <Text modifiers={[font({ weight: 'medium' })]}>{swim.place}</Text>
          <Text modifiers={[footnote]}>{details.map(inWords).join(' · ')}</Text>
        </VStack>
        <Spacer />
        <Figure of={distance(swim.metres)} style="body" />
      </HStack>
    </NavigationLink>
  );
}

/** Of its 10,000 rows, the List builds those near the screen. */
export const LogPage = ({ width }: { width: number }) => (
  <NavigationStack destination={(id: number) => <SwimPage swim={swimAt(id)} width={width} />}>
    <List modifiers={[navigationTitle('Log')]}>
      <ForEach data={MONTHS}>
        {({ date, swims }) => (
          <Section header={monthAndYear(date)}>
            <ForEach data={swims}>{(swim) => <SwimRow swim={swim} />}</ForEach>
          </Section>
        )}
      </ForEach>
    </List>
  </NavigationStack>
);
