import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Animation,
  Button,
  Capsule,
  Circle,
  HStack,
  Icon,
  KeyframeAnimator,
  PhaseAnimator,
  ProgressView,
  ScrollView,
  Text,
  TimelineView,
  VStack,
  buttonStyle,
  contentTransition,
  fill,
  font,
  frame,
  hueRotation,
  monospacedDigit,
  offset,
  progressViewStyle,
  scaleEffect,
  symbolEffect,
  transaction,
  visualEffect,
  withAnimation,
} from 'quoin';
import { useState } from 'react';
import { Bell, Heart, Pause, Play, RefreshCw } from 'lucide';

export default { title: 'Look/Motion' } satisfies Meta;

function Triggered() {
  const [count, setCount] = useState(98);
  const spring = Animation.interpolatingSpring({ stiffness: 220, damping: 22 });
  return (
    <VStack spacing={20}>
      <Text modifiers={[font('largeTitle'), monospacedDigit(), contentTransition('numericText')]}>
        {count} likes
      </Text>
      <HStack spacing={24} modifiers={[font('title')]}>
        <Icon icon={Bell} modifiers={[symbolEffect('wiggle', { value: count })]} />
        <Icon
          icon={count % 2 === 0 ? Play : Pause}
          modifiers={[contentTransition('symbolEffect')]}
        />
        <PhaseAnimator
          phases={[1, 1.6, 0.8]}
          trigger={count}
          animation={() => Animation.snappy({ duration: 0.2 })}
        >
          {(scale) => <Icon icon={Heart} modifiers={[scaleEffect(scale)]} />}
        </PhaseAnimator>
        <KeyframeAnimator
          initialValue={{ y: 0 }}
          trigger={count}
          keyframes={{
            y: [
              { to: -24, duration: 0.2 },
              { to: 0, duration: 0.9, curve: 'spring', bounce: 0.5 },
            ],
          }}
        >
          {({ y }) => (
            <Circle modifiers={[fill('orange'), frame({ width: 28, height: 28 }), offset({ y })]} />
          )}
        </KeyframeAnimator>
        <Capsule
          modifiers={[
            fill(count % 2 === 0 ? 'green' : 'pink'),
            frame({ width: 44, height: 28 }),
            transaction(() => ({ animation: null })),
          ]}
        />
      </HStack>
      <Button
        onPress={() => withAnimation(spring, () => setCount(count + 1))}
        modifiers={[buttonStyle('bordered')]}
      >
        Like
      </Button>
    </VStack>
  );
}

/** Rolling digits, symbol effects, phases and keyframes. A `transaction` keeps the capsule from fading. */
export const OnAChange: StoryObj = { render: () => <Triggered /> };

export const Continuous: StoryObj = {
  parameters: { isAnimated: true },
  render: () => (
    <VStack spacing={16}>
      <HStack>
        <Icon icon={RefreshCw} modifiers={[symbolEffect('rotate')]} />
        <TimelineView schedule={{ every: 1 }}>
          {(date) => <Text modifiers={[monospacedDigit()]}>{date.toLocaleTimeString()}</Text>}
        </TimelineView>
      </HStack>
      <ProgressView label="Waiting" modifiers={[progressViewStyle('linear')]} />
      <ScrollView modifiers={[frame({ height: 160 })]}>
        {Array.from({ length: 12 }, (_, index) => (
          <Capsule
            key={index}
            modifiers={[
              fill('blue'),
              frame({ height: 30 }),
              visualEffect((proxy) => [hueRotation(proxy.frame('scrollView').y / 2)]),
            ]}
          />
        ))}
      </ScrollView>
    </VStack>
  ),
};
