import { GraphicsContext } from '../../renderer/display/index.js';
import { toUnitPoint, type UnitPoint } from '../../renderer/layout/index.js';
import {
  checkLength,
  displayText,
  Paragraph,
  runStyleOf,
  textFigure,
  typeset,
  type TextStyle,
} from '../../renderer/text/index.js';
import {
  checkStyle,
  foregroundStyleKey,
  rectAt,
  show,
  type Point,
  type Rect,
  type ShapeStyle,
} from '../../renderer/values/index.js';
import { withFont, type FontOptions } from '../text/font.js';

export interface DrawTextOptions {
  at: Point;
  /**
   * The point of the text's frame that lies there. Leading is left, as all of a Canvas is.
   * @default 'center'
   */
  anchor?: UnitPoint;
  /** @default the Canvas's font */
  font?: TextStyle | FontOptions;
  /** @default the foreground style */
  style?: ShapeStyle;
  /**
   * The width at which lines wrap.
   * @default none
   */
  maxWidth?: number;
}

/** The graphics context of a Canvas, which can also set text of its own. */
export class CanvasContext extends GraphicsContext {
  /**
   * Draws a string as a Text would show it, and gives its frame.
   * @example context.drawText('12', { at: { x: 40, y: 8 }, anchor: 'top', font: 'caption' })
   */
  drawText(text: string | number, options: DrawTextOptions): Rect {
    const { check } = this.recording;
    const {
      at,
      anchor = 'center',
      font,
      style,
      maxWidth,
    } = check.options(options, ['at', 'anchor', 'font', 'style', 'maxWidth']);
    if (!['string', 'number'].includes(typeof text)) {
      throw check.error(`context.drawText() was given ${show(text)}`, 'Pass a string.');
    }
    if (!(at as unknown))
      throw check.error(`at is ${show(at)}`, 'Pass a point, as in { x: 0, y: 0 }.');
    let { environment } = this.recording;
    if (font) environment = withFont(environment, font, check);
    if (style) environment = environment.with(foregroundStyleKey, checkStyle(style, check));
    const runStyle = runStyleOf(environment);
    const paragraph = new Paragraph(
      checkLength([{ text: String(text), style: runStyle }], { check }),
      runStyle,
    );
    const block = typeset(paragraph, {
      width: check.limit('maxWidth', maxWidth),
      height: undefined,
    });

    const { frame } = block;
    const unit = toUnitPoint('anchor', anchor, check);
    const [x, y] = [check.number('at.x', at.x), check.number('at.y', at.y)];
    const origin = { x: (x ?? 0) - unit.x * frame.width, y: (y ?? 0) - unit.y * frame.height };
    if (x !== undefined && y !== undefined) {
      const moved = this.copy();
      moved.translate({ x: origin.x - frame.x, y: origin.y - frame.y });
      const { figure, bounds } = textFigure(displayText(this, block));
      this.recording.add(moved.state, figure, bounds, { isQuantized: true, frame });
    }
    return rectAt(origin, frame);
  }
}
