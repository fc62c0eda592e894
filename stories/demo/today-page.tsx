import { fixedSize, frame, Group, HStack, padding, ScrollView, VStack } from 'quoin';
import { GoalCard } from './goal-card.js';
import { Hero } from './hero.js';
import { useLog } from './log.js';
import { StatCards } from './stat-cards.js';
import { GAP, WIDE } from './theme.js';
import { WeekChart } from './week-chart.js';

export function TodayPage({ width }: { width: number }) {
  const isWide = width >= WIDE;
  const { swims, week } = useLog();
  const [latest] = swims;
  return (
    <ScrollView>
      <VStack spacing={GAP} modifiers={[padding(isWide ? 24 : GAP)]}>
        <Hero isWide={isWide} />
        {isWide ? (
          <HStack spacing={GAP} modifiers={[fixedSize({ vertical: true })]}>
            <WeekChart />
            <Group modifiers={[frame({ width: 270 })]}>
              <GoalCard isTall />
            </Group>
          </HStack>
        ) : (
          <>
            <WeekChart />
            <GoalCard isTall={false} />
          </>
        )}
        {latest && <StatCards swim={latest} history={week} columns={isWide ? 4 : 2} />}
      </VStack>
    </ScrollView>
  );
}
