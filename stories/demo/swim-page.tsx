import {
  background,
  foregroundStyle,
  frame,
  Group,
  HStack,
  navigationTitle,
  padding,
  ScrollView,
  Spacer,
  Text,
  VStack,
} from 'quoin';
import { AreaChart } from './area-chart.js';
import { CardHeader } from './card-header.js';
import { fullDate } from './format.js';
import { StatCards } from './stat-cards.js';
import { strokeRates, type Swim } from './swims.js';
import { card, footnote, GAP, WIDE } from './theme.js';

export function SwimPage({ swim, width }: { swim: Swim; width: number }) {
  const rates = strokeRates(swim);
  const [low, high] = [Math.min(...rates), Math.max(...rates)];
  return (
    <ScrollView modifiers={[navigationTitle(swim.place), background('groupedBackground')]}>
      <VStack
        alignment="leading"
        spacing={GAP}
        modifiers={[padding({ horizontal: GAP, bottom: GAP })]}
      >
        <Text modifiers={[foregroundStyle('secondary')]}>{fullDate(swim.date)}</Text>
        <StatCards swim={swim} columns={width >= WIDE ? 4 : 2} />
        <VStack spacing={20} modifiers={[card]}>
          <CardHeader
            title="Stroke rate"
            detail="Lowest to highest"
            figure={{ value: `${low}–${high}`, unit: '/min' }}
          />
          <Group modifiers={[frame({ height: 160 })]}>
            <AreaChart
              values={rates}
              label={`Strokes a minute along the way: ${rates.join(', ')}`}
            />
          </Group>
          <HStack modifiers={[footnote]}>
            <Text>Start</Text>
            <Spacer />
            <Text>Finish</Text>
          </HStack>
        </VStack>
      </VStack>
    </ScrollView>
  );
}
