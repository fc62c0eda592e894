import type { Meta, StoryObj } from '@storybook/react-vite';
import { ForEach, frame, inset, Path, Shape, strokeBorder, testID, ZStack, type Rect } from 'quoin';

export default { title: 'Recipes/37 Rainbow' } satisfies Meta;

const BANDS = Array.from({ length: 100 }, (_, index) => index);

/** A half circle that stands on the bottom edge. An inset takes from its radius. */
function arch({ width, height }: Rect, { inset }: { inset: number }) {
  const center = { x: width / 2, y: height };
  return new Path().addArc({ center, radius: width / 2 - inset, startAngle: 180, endAngle: 360 });
}

/** Each band is the same shape, one point further in. Bands overlap, so that no seam shows. */
export const HundredInsets: StoryObj = {
  render: () => (
    <ZStack modifiers={[frame({ width: 320, height: 160 }), testID('rainbow')]}>
      <ForEach data={BANDS}>
        {(band) => (
          <Shape
            path={arch}
            modifiers={[inset(band), strokeBorder(`hsl(${band * 3} 90% 55%)`, { lineWidth: 3 })]}
          />
        )}
      </ForEach>
    </ZStack>
  ),
};
