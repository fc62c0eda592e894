import { Gauge, Route, Thermometer, Timer } from 'lucide';
import {
  font,
  ForEach,
  foregroundStyle,
  frame,
  Group,
  Label,
  LazyVGrid,
  lineLimit,
  padding,
  VStack,
} from 'quoin';
import { AreaChart } from './area-chart.js';
import { Figure } from './figure.js';
import { duration, inWords } from './format.js';
import { useUnits } from './settings.js';
import type { Swim } from './swims.js';
import { card, GAP } from './theme.js';

interface StatCardsProps {
  swim: Swim;
  /** Swims to draw as a trend under each figure, if there are two or more. */
  history?: readonly Swim[];
  columns: number;
}

export function StatCards({ swim, history, columns }: StatCardsProps) {
  const { distance, pace, temperature } = useUnits();
  const stats = [
    { id: 'Distance', icon: Route, format: distance, read: (each: Swim) => each.metres },
    { id: 'Time', icon: Timer, format: duration, read: (each: Swim) => each.seconds },
    { id: 'Pace', icon: Gauge, format: pace, read: (each: Swim) => each.seconds / each.metres },
    { id: 'Water', icon: Thermometer, format: temperature, read: (each: Swim) => each.celsius },
  ];
  const tracks = Array.from(
    { length: columns },
    () => ({ size: 'flexible', spacing: GAP }) as const,
  );
  return (
    <LazyVGrid columns={tracks} spacing={GAP}>
      <ForEach data={stats}>
        {({ id, icon, format, read }) => (
          <VStack alignment="leading" spacing={6} modifiers={[card]}>
            <Label
              icon={icon}
              modifiers={[
                font({ textStyle: 'footnote', weight: 'medium' }),
                foregroundStyle('secondary'),
                lineLimit(1),
              ]}
            >
              {id}
            </Label>
            <Figure of={format(read(swim))} />
            {history && history.length > 1 && (
              <Group modifiers={[frame({ height: 30 }), padding({ top: 4 })]}>
                <AreaChart
                  values={history.map(read)}
                  label={`${id} by swim: ${history.map((each) => inWords(format(read(each)))).join(', ')}`}
                />
              </Group>
            )}
          </VStack>
        )}
      </ForEach>
    </LazyVGrid>
  );
}
