import {
  accessibilityAddTraits,
  accessibilityLabel,
  Circle,
  frame,
  HStack,
  inset,
  rotationEffect,
  Spacer,
  stroke,
  strokeBorder,
  trim,
  useEnvironment,
  VStack,
  withOpacity,
  ZStack,
} from 'quoin';
import { CardHeader } from './card-header.js';
import { Figure } from './figure.js';
import { inWords } from './format.js';
import { useLog } from './log.js';
import { useSettings, useUnits } from './settings.js';
import { total } from './swims.js';
import { card, usePalette } from './theme.js';

function Ring({ share, side }: { share: number; side: number }) {
  const { sea } = usePalette();
  const isMirrored = useEnvironment('layoutDirection') === 'rightToLeft';
  const lineWidth = side / 10;
  const percent = `${Math.floor(100 * share)}`;
  return (
    <ZStack
      modifiers={[
        frame({ width: side, height: side }),
        accessibilityLabel(`${percent}% of the weekly goal`),
        accessibilityAddTraits('isImage'),
      ]}
    >
      <Circle modifiers={[strokeBorder(withOpacity(sea, 0.14), { lineWidth })]} />
      <Circle
        modifiers={[
          inset(lineWidth / 2),
          trim({ to: Math.min(share, 1) }),
          stroke(sea, { lineWidth, lineCap: 'round' }),
          rotationEffect(isMirrored ? 90 : -90),
        ]}
      />
      <Figure of={{ value: percent, unit: '%' }} style={side > 100 ? 'largeTitle' : 'title3'} />
    </ZStack>
  );
}

export function GoalCard({ isTall }: { isTall: boolean }) {
  const { goal } = useSettings();
  const { distance } = useUnits();
  const swum = total(useLog().week, 'metres');
  const target = inWords(distance(goal));
  const detail =
    swum < goal ? `${inWords(distance(goal - swum))} short of ${target}` : `${target} reached`;
  const heading = <CardHeader title="Weekly goal" detail={detail} />;
  return isTall ? (
    <VStack spacing={0} modifiers={[card]}>
      {heading}
      <Spacer />
      <Ring share={swum / goal} side={144} />
    </VStack>
  ) : (
    <HStack modifiers={[card]}>
      {heading}
      <Ring share={swum / goal} side={80} />
    </HStack>
  );
}
