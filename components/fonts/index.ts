export { fontMetrics, measureText } from './measure.js';
export type { FontMetrics, MeasuredLine, MeasureTextOptions, TextMeasurement } from './measure.js';
export { registerFont, type RegisterFontOptions } from './register-font.js';
export { useScaledMetric } from './use-scaled-metric.js';
