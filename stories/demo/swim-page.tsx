import {
  background,
  Button,
  foregroundStyle,
  frame,
  Group,
  HStack,
  navigationTitle,
  padding,
  ScrollView,
  Spacer,
  Text,
  toolbar,
  VStack,
} from 'quoin';
import { AreaChart } from './area-chart.js';
import { CardHeader } from './card-header.js';
import { fullDate } from './format.js';
import { StatCards } from './stat-cards.js';
import { strokeRates, type Swim } from './swims.js';
import { card, footnote, GAP, WIDE } from './theme.js';

function StrokeRates({ swim }: { swim: Swim }) {
  const rates = strokeRates(swim);
  const [low, high] = [Math.min(...rates), Math.max(...rates)];
  return (
    <VStack spacing={20} modifiers={[card]}>
      <CardHeader
        title="Stroke rate"
        detail="Lowest to highest"
        figure={{ value: `${low}–${high}`, unit: '/min' }}
      />
      <Group modifiers={[frame({ height: 160 })]}>
        <AreaChart values={rates} label={`Strokes a minute along the way: ${rates.join(', ')}`} />
      </Group>
      <HStack modifiers={[footnote]}>
        <Text>Start</Text>
        <Spacer />
        <Text>Finish</Text>
      </HStack>
    </VStack>
  );
}

interface SwimPageProps {
  swim: Swim;
  width: number;
  onEdit: () => void;
}

export const SwimPage = ({ swim, width, onEdit }: SwimPageProps) => (
  <ScrollView
    modifiers={[
      navigationTitle(swim.place),
      toolbar({ trailing: <Button onPress={onEdit}>Edit</Button> }),
      background('groupedBackground'),
    ]}
  >
    <VStack
      alignment="leading"
      spacing={GAP}
      modifiers={[padding({ horizontal: GAP, bottom: GAP })]}
    >
      <Text modifiers={[foregroundStyle('secondary')]}>{fullDate(swim.date)}</Text>
      <StatCards swim={swim} columns={width >= WIDE ? 4 : 2} />
      {swim.hasStrokeRates && <StrokeRates swim={swim} />}
    </VStack>
  </ScrollView>
);
