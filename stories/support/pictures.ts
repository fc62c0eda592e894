function paint(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // jsdom has canvases of the right size, and nothing to draw on them with.
  const context = 'CanvasRenderingContext2D' in globalThis && canvas.getContext('2d');
  if (context) draw(context);
  return canvas;
}

/** Hills at sunset, 480 by 320 pixels. */
export const sunset = paint(480, 320, (context) => {
  const sky = context.createLinearGradient(0, 0, 0, 240);
  ['#4b3fc4', '#f0628c', '#ffc46b'].forEach((color, index) => sky.addColorStop(index / 2, color));
  context.fillStyle = sky;
  context.fillRect(0, 0, 480, 320);
  context.fillStyle = '#fff4d6';
  context.arc(280, 180, 46, 0, 2 * Math.PI);
  context.fill();
  context.fillStyle = '#8a3f86';
  context.fill(new Path2D('M0 200Q110 130 240 215T480 190V320H0Z'));
  context.fillStyle = '#43276b';
  context.fill(new Path2D('M0 270Q140 300 260 250T480 260V320H0Z'));
});

/** A black spark on nothing, 96 pixels square. */
export const spark = paint(96, 96, (context) => {
  context.fill(new Path2D('M48 0Q54 42 96 48Q54 54 48 96Q42 54 0 48Q42 42 48 0Z'));
});
