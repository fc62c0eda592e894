import {
  font,
  foregroundStyle,
  lineLimit,
  minimumScaleFactor,
  Text,
  tracking,
  type TextStyle,
} from 'quoin';
import type { Quantity } from './format.js';

/** A large number, with its unit small and grey on the same baseline. */
export const Figure = ({ of, style = 'title' }: { of: Quantity; style?: TextStyle }) => (
  <Text
    modifiers={[
      font({ textStyle: style, weight: 'semibold' }),
      tracking(-0.4),
      lineLimit(1),
      minimumScaleFactor(0.6),
    ]}
  >
    {of.value}
    <Text
      modifiers={[
        font({ textStyle: 'subheadline', weight: 'medium' }),
        tracking(0),
        foregroundStyle('secondary'),
      ]}
    >
      {` ${of.unit}`}
    </Text>
  </Text>
);
