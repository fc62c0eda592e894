import {
  Animation,
  Circle,
  ForEach,
  foregroundStyle,
  frame,
  HFlow,
  Host,
  offset,
  onAppear,
  opacity,
  Text,
  withAnimation,
  type HostProps,
  type TextRenderer,
} from 'quoin';
import { useState } from 'react';
import { makeMail } from './workloads/mail.js';
import { HEIGHT } from './workloads/workload.js';

type Props = Pick<HostProps, 'painter'>;

function useSwing() {
  const [amount, setAmount] = useState(0);
  const endless = Animation.easeInOut({ duration: 1 }).repeatForever();
  return [amount, onAppear(() => withAnimation(endless, () => setAmount(1)))] as const;
}

const DOTS = Array.from({ length: 200 }, (_, index) => index);

function Dots() {
  const [amount, start] = useSwing();
  return (
    <HFlow modifiers={[start]}>
      <ForEach data={DOTS}>
        {(index) => (
          <Circle
            modifiers={[
              foregroundStyle(amount > 0 ? 'orange' : 'blue'),
              frame({ width: 24, height: 24 }),
              offset({ y: 40 * amount * Math.sin(index) }),
              opacity(1 - amount / 2),
            ]}
          />
        )}
      </ForEach>
    </HFlow>
  );
}

const PROSE = makeMail(20, 1)
  .map(({ body }) => body)
  .join(' ')
  .slice(0, 500);

const wave = (amount: number): TextRenderer<number> => ({
  animatableData: amount,
  displayPadding: 8,
  draw(layout, context) {
    layout.flat(2).forEach((glyph, index) => {
      const copy = context.copy();
      copy.translate({ y: 6 * this.animatableData * Math.sin(index / 2) });
      copy.draw(glyph, { disablesSubpixelQuantization: true });
    });
  },
});

function Wave() {
  const [amount, start] = useSwing();
  return (
    <Text renderer={wave(amount)} modifiers={[start]}>
      {PROSE}
    </Text>
  );
}

export const MovingViews = ({ painter }: Props) => (
  <Host painter={painter} width={390} height={HEIGHT}>
    <Dots />
  </Host>
);

export const MovingGlyphs = ({ painter }: Props) => (
  <Host painter={painter} width={390} height={HEIGHT}>
    <Wave />
  </Host>
);
