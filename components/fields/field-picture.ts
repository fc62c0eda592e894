import {
  child,
  group,
  type Item,
  type ItemKey,
  type TextItem,
} from '../../renderer/display/index.js';
import {
  Paragraph,
  displayText,
  lineLimitKey,
  minimumScaleFactorKey,
  runStyleOf,
  textAlignmentKey,
  typeset,
} from '../../renderer/text/index.js';
import {
  Path,
  foregroundStyleKey,
  isRightToLeft,
  type EdgeInsets,
  type Environment,
  type Size,
} from '../../renderer/values/index.js';

interface Shown {
  readonly text: string;
  readonly isPrompt: boolean;
  readonly wraps: boolean;
  /** Gives what is shown in place of the text. */
  readonly redact?: ((text: TextItem) => Item) | undefined;
}

/** A field's text as its element shows it before any scrolling: cut off at its insets, and not truncated. */
export function fieldPicture(
  { text, isPrompt, wraps, redact }: Shown,
  outer: Environment,
  size: Size,
  insets: EdgeInsets,
  baseline: number,
  key: ItemKey = {},
): Item {
  const whole = outer.with(lineLimitKey, lineLimitKey.defaultValue).with(minimumScaleFactorKey, 1);
  const style = runStyleOf(isPrompt ? whole.with(foregroundStyleKey, 'secondary') : whole);
  const width = Math.max(0, size.width - insets.leading - insets.trailing);
  const block = typeset(new Paragraph([{ text, style }], style), {
    width: wraps ? width : undefined,
    height: undefined,
  });
  const item = displayText({}, block);

  const share = { leading: 0, justified: 0, center: 0.5, trailing: 1 }[outer.get(textAlignmentKey)];
  const indent = insets.leading + Math.max(0, width - item.size.width) * share;
  const isMirrored = isRightToLeft(outer);
  const x = isMirrored ? size.width - indent - item.size.width : indent;
  const y = insets.top + baseline - (item.lines[0]?.baseline ?? 0);
  const clip = new Path().addRect({
    x: isMirrored ? insets.trailing : insets.leading,
    y: 0,
    width,
    height: size.height,
  });
  return group(size, [child(redact?.(item) ?? item, x, y)], { key, clip });
}
