/** Out of 255. Engines weigh the edges of letters differently, by up to this much. */
const LEEWAY = 80;

/** Whether a pixel's colour lies outside the range of the pixels around its place in another picture. */
function isForeign({ data, width, height }, other, x, y) {
  for (let channel = 0; channel < 3; channel++) {
    const own = data[(y * width + x) * 4 + channel];
    if (Math.abs(own - other[(y * width + x) * 4 + channel]) <= LEEWAY) continue;
    let [least, most] = [255, 0];
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        const value = other[(row * width + column) * 4 + channel];
        [least, most] = [Math.min(least, value), Math.max(most, value)];
      }
    }
    if (own < least - LEEWAY || own > most + LEEWAY) return true;
  }
  return false;
}

/** How many pixels of two pictures differ by more than smoothing, or a shift of one pixel, explains. */
export function unlikePixels(a, b) {
  if (a.width !== b.width || Math.abs(a.height - b.height) > 1) return Infinity;
  // A page's last row may be a part of a pixel, which engines round differently.
  const height = Math.min(a.height, b.height) - 1;
  [a, b] = [
    { ...a, height },
    { ...b, height },
  ];
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < a.width; x++) {
      if (isForeign(a, b.data, x, y) || isForeign(b, a.data, x, y)) count++;
    }
  }
  return count;
}
