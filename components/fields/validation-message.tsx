import { element } from '../core/element.js';
import type { Modifier } from '../core/modifier.js';
import { safeAreaInset } from '../safe-area/safe-area.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { Text } from '../text/text.js';
const GAP = 4;

/** Shows what is wrong under a field. As a modifier, it comes and goes without remounting the field. */
export const withMessage = (message: string, id: string): Modifier =>
  safeAreaInset(
    <Text
      modifiers={[
        font('footnote'),
        foregroundStyle('red'),
        lineLimit(null),
        element({ attributes: { id, role: 'alert' } }),
      ]}
    >
      {message}
    </Text>,
    { edge: 'bottom', spacing: GAP, alignment: 'leading' },
  );
