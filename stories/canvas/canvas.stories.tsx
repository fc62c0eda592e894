import type { Meta, StoryObj } from '@storybook/react-vite';
import { Canvas, frame, linearGradient, Path, withOpacity } from 'quoin';

export default { title: 'Views/Canvas' } satisfies Meta;

const SALES = [42, 68, 55, 90, 74];
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

export const Chart: StoryObj = {
  render: () => (
    <Canvas
      modifiers={[frame({ width: 280, height: 140 })]}
      draw={(context, { width, height }) => {
        const step = width / SALES.length;
        SALES.forEach((value, index) => {
          const bar = {
            x: index * step + 10,
            y: height - 22 - value,
            width: step - 20,
            height: value,
          };
          const x = (index + 0.5) * step;
          context.fill(
            new Path().addRoundedRect(bar, { cornerRadius: 6 }),
            linearGradient({ colors: ['cyan', 'blue'] }),
          );
          context.drawText(value, { at: { x, y: bar.y - 2 }, anchor: 'bottom', font: 'headline' });
          context.drawText(DAYS[index] ?? '', {
            at: { x, y: height },
            anchor: 'bottom',
            font: 'caption',
            style: 'secondary',
          });
        });
      }}
    />
  ),
};

const disc = (x: number, y: number) => new Path().addEllipse({ x, y, width: 70, height: 70 });

/** Inks that multiply, and a layer that is cut and then casts one shadow. */
export const BlendsAndLayers: StoryObj = {
  render: () => (
    <Canvas
      modifiers={[frame({ width: 260, height: 120 })]}
      draw={(context) => {
        const inks = context.copy();
        inks.blendMode = 'multiply';
        inks.fill(disc(10, 5), 'cyan');
        inks.fill(disc(50, 5), 'pink');
        inks.fill(disc(30, 42), 'yellow');
        context.addFilter({ type: 'shadow', color: withOpacity('orange', 0.7), radius: 5, y: 3 });
        context.drawLayer((layer) => {
          layer.fill(disc(160, 25), 'yellow');
          layer.blendMode = 'destinationOut';
          layer.fill(disc(182, 12), 'black');
        });
      }}
    />
  ),
};
