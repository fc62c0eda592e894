import {
  accessibilityAddTraits,
  accessibilityLabel,
  fill,
  linearGradient,
  Path,
  Shape,
  stroke,
  withOpacity,
  ZStack,
  type Size,
} from 'quoin';
import { usePalette } from './theme.js';

/** A smooth line through the values. The lowest is a quarter of the way up. */
function curve(values: readonly number[], { width, height }: Size) {
  const low = Math.min(...values);
  const range = Math.max(...values) - low || 1;
  const step = width / (values.length - 1);
  const path = new Path();
  values.forEach((value, index) => {
    const to = { x: index * step, y: 0.75 * height * (1 - (value - low) / range) };
    const from = path.currentPoint;
    const x = to.x - step / 2;
    if (from) path.addCurve(to, { control1: { x, y: from.y }, control2: { x, y: to.y } });
    else path.move(to);
  });
  return path;
}

export function AreaChart({ values, label }: { values: readonly number[]; label: string }) {
  const { sea } = usePalette();
  const line = (size: Size) => curve(values, size);
  const area = (size: Size) =>
    line(size).addLine({ x: size.width, y: size.height }).addLine({ x: 0, y: size.height });
  const wash = linearGradient({ colors: [withOpacity(sea, 0.24), withOpacity(sea, 0)] });
  return (
    <ZStack modifiers={[accessibilityLabel(label), accessibilityAddTraits('isImage')]}>
      <Shape path={area} modifiers={[fill(wash)]} />
      <Shape path={line} modifiers={[stroke(sea, { lineWidth: 2, lineCap: 'round' })]} />
    </ZStack>
  );
}
