import { type Filter, type Recolor } from '../../display/index.js';
import { type Rgba } from '../../values/index.js';
import { hexOf, tag } from './markup.js';

export function filterStep(filter: Filter): string {
  if (filter.type === 'blur') return tag('feGaussianBlur', { stdDeviation: filter.radius });
  const { x: dx, y: dy, radius: stdDeviation, color } = filter;
  return tag('feDropShadow', {
    dx,
    dy,
    stdDeviation,
    'flood-color': hexOf(color),
    'flood-opacity': color.alpha,
  });
}

export const recolorSteps = (steps: Recolor): string =>
  steps
    .map(([name, values]) => {
      if (name === 'saturate') return tag('feColorMatrix', { type: 'saturate', values });
      if (name === 'hue-rotate') return tag('feColorMatrix', { type: 'hueRotate', values });
      if (name === 'red' || name === 'green' || name === 'blue') {
        const channel = `feFunc${name.charAt(0).toUpperCase()}`;
        return tag('feComponentTransfer', {}, tag(channel, { type: 'linear', slope: values }));
      }
      const slope = name === 'invert' ? 1 - 2 * values : values;
      const line = {
        type: 'linear',
        slope,
        intercept: name === 'brightness' ? 0 : (1 - slope) / 2,
      };
      return tag(
        'feComponentTransfer',
        {},
        ['R', 'G', 'B'].map((channel) => tag(`feFunc${channel}`, line)).join(''),
      );
    })
    .join('');

/** Replaces all colours, and keeps their opacity. */
export const tintSteps = (color: Rgba): string =>
  tag('feFlood', { 'flood-color': hexOf(color), 'flood-opacity': color.alpha }) +
  tag('feComposite', { in2: 'SourceAlpha', operator: 'in' });
