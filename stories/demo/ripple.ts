import { Path, type TextRenderer } from 'quoin';

const STRIPS = 16;

/** Letters that bob on their baseline, over a reflection. It repeats as `phase` goes round 2π. */
export const ripple = (phase: number, depth: number): TextRenderer<number> => ({
  animatableData: phase,
  displayPadding: { horizontal: depth / 8, top: depth / 4, bottom: depth },
  draw(layout, context) {
    const time = this.animatableData;
    layout.flat(2).forEach((glyph, index) => {
      const letter = context.copy();
      letter.translate({ y: (depth / 60) * (Math.sin(index * 0.7 - time) - 1) });
      letter.draw(glyph, { disablesSubpixelQuantization: true });
    });

    const line = layout.at(-1);
    if (!line) return;
    const { origin, width } = line.typographicBounds;
    const [pitch, sway] = [depth / STRIPS, depth / 8];
    // Each strip of the mirror image is fainter than the one above, and sways further.
    for (let row = 1; row < STRIPS; row++) {
      const share = row / STRIPS;
      const corner = { x: origin.x - sway, y: origin.y + row * pitch };
      const strip = context.copy();
      strip.clip(new Path().addRect({ ...corner, width: width + 2 * sway, height: 0.75 * pitch }));
      strip.opacity = 0.45 * (1 - share);
      strip.translate({ x: sway * share * Math.sin(0.8 * row - 2 * time), y: 2 * origin.y });
      strip.scale({ x: 1, y: -1 });
      strip.draw(line, { disablesSubpixelQuantization: true });
    }
  },
});
