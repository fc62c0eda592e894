import type { AnimatableData } from '../../../renderer/animation/index.js';
import {
  child,
  GraphicsContext,
  group,
  Recording,
  type Item,
  type TextLayout,
} from '../../../renderer/display/index.js';
import type { Layer } from '../../../renderer/layout/index.js';
import { displayText, sourceOnly, type ShownPaints } from '../../../renderer/text/index.js';
import {
  isRightToLeft,
  isTranslation,
  toEdgeInsets,
  type Point,
  type Rect,
} from '../../../renderer/values/index.js';
import { withInlineSource } from '../inline-parts.js';
import { buildLayout } from './build-layout.js';
import type { TextRenderer } from './renderer-protocol.js';
import { originIn, type Setting } from './setting.js';

/** One setting of a text, which a renderer may draw many times as it animates. */
export class RenderedText {
  private readonly shift: Point;
  private readonly layout: TextLayout;
  private readonly source: Item;

  constructor(
    private readonly layer: Layer,
    readonly setting: Setting,
    /** The drawing's key. The layer itself is that of the source. */
    private readonly key: object,
    readonly shown: ShownPaints,
  ) {
    const { block, size } = setting;
    this.shift = originIn(setting, layer.environment);
    this.layout = buildLayout(block, size, this.shift, shown);
    this.source = sourceOnly(withInlineSource(displayText(layer, block), block));
  }

  draw(renderer: TextRenderer, animatableData: AnimatableData | undefined): Item {
    const { layer, key, shift } = this;
    const { size } = this.setting;
    const recording = new Recording(layer, size);
    const current = Object.create(renderer, { animatableData: { value: animatableData } }) as {
      animatableData: AnimatableData;
    };
    renderer.draw.call(current, this.layout, new GraphicsContext(recording));

    const drawing = recording.toItem(key, this.paddedFrame(renderer));
    // Selection should lie on the text, which a renderer often moves as a whole.
    const moved = drawing.marks.find(
      ({ figure }) => figure.kind === 'runs' && figure.runs.length > 0,
    )?.transform;
    const { tx = 0, ty = 0 } = moved && isTranslation(moved) ? moved : {};
    return group(size, [child(drawing), child(this.source, shift.x + tx, shift.y + ty)]);
  }

  private paddedFrame({ displayPadding = 0 }: TextRenderer): Rect {
    const { layer, setting } = this;
    const { top, leading, bottom, trailing } = toEdgeInsets(displayPadding, layer.check);
    const x = isRightToLeft(layer.environment) ? -trailing : -leading;
    const { width, height } = setting.size;
    return { x, y: -top, width: width + leading + trailing, height: height + top + bottom };
  }
}
