export {
  fontMetrics,
  measureText,
  type FontMetrics,
  type MeasuredLine,
  type MeasureTextOptions,
  type TextMeasurement,
} from './measure.js';
export { registerFont, type RegisterFontOptions } from './register-font.js';
export { useScaledMetric } from './use-scaled-metric.js';
