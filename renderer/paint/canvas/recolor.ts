import { type Recolor } from '../../display/index.js';
import { at } from '../../values/index.js';
import { type Sheet } from './sheet.js';

/** How much each channel counts towards a colour's luminance, and how a quarter turn of hue moves it. */
const GREY = [0.213, 0.715, 0.072];
const QUARTER_TURN = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

/** Three rows of three factors, and what is added, as the Filter Effects standard gives them. */
function matrixOf([name, amount]: Recolor[number]): { factors: number[]; added: number } {
  if (name === 'invert') return matrixOf(['contrast', 1 - 2 * amount]);
  const channel = ['red', 'green', 'blue'].indexOf(name);
  const angle = (amount * Math.PI) / 180;
  const factors = QUARTER_TURN.map((turned, index) => {
    const [same, grey] = [Number(index % 4 === 0), at(GREY, index % 3)];
    if (name === 'saturate') return grey + amount * (same - grey);
    if (channel >= 0) return index === 4 * channel ? amount : same;
    if (name !== 'hue-rotate') return amount * same;
    return grey + Math.cos(angle) * (same - grey) + Math.sin(angle) * turned;
  });
  return { factors, added: name === 'contrast' ? (255 * (1 - amount)) / 2 : 0 };
}

/** Safari's canvas has no filters, so the pixels are changed one by one. */
export function recolorSheet({ context }: Sheet, steps: Recolor): void {
  let image: ImageData;
  try {
    image = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  } catch {
    // Under a mask, another site's picture keeps its colours.
    return;
  }
  const { data } = image;
  for (const { factors, added } of steps.map(matrixOf)) {
    const [rr = 0, rg = 0, rb = 0, gr = 0, gg = 0, gb = 0, br = 0, bg = 0, bb = 0] = factors;
    for (let index = 0; index < data.length; index += 4) {
      const red = data[index] ?? 0;
      const green = data[index + 1] ?? 0;
      const blue = data[index + 2] ?? 0;
      data[index] = rr * red + rg * green + rb * blue + added;
      data[index + 1] = gr * red + gg * green + gb * blue + added;
      data[index + 2] = br * red + bg * green + bb * blue + added;
    }
  }
  context.putImageData(image, 0, 0);
}
