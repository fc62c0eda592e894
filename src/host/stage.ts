import type { Frame } from '../../renderer/display/items.js';
import { Input } from '../../renderer/input/input.js';
import { CanvasPainter } from '../../renderer/paint/canvas/canvas-painter.js';
import { Box, px } from '../../renderer/paint/dom/box.js';
import { DomPainter } from '../../renderer/paint/dom/dom-painter.js';
import type { Painter } from '../../renderer/paint/painter.js';
import type { CheckedSettings } from './settings.js';

const PAINTERS = { dom: DomPainter, canvas: CanvasPainter };

/** The element that a Host's frames are shown in, and that takes its input. */
export class Stage {
  private readonly box: Box<HTMLElement>;
  private readonly input: Input;
  private painter: Painter | undefined;
  private frame: Frame | undefined;

  constructor(readonly element: HTMLElement) {
    this.box = new Box(element);
    this.input = new Input(element, () => this.frame);
  }

  /** Lets the sides that fill take their parent's length, so that they can be measured. */
  stretch({ width, height }: CheckedSettings): void {
    if (width === 'fill') this.box.style('width', '100%');
    if (height === 'fill') this.box.style('height', '100%');
  }

  show(frame: Frame, settings: CheckedSettings, scale: number): void {
    this.frame = frame;
    const Painter = PAINTERS[settings.painter];
    if (!(this.painter instanceof Painter)) {
      this.painter?.dispose();
      this.painter = new Painter(this.element);
    }
    if (settings.width !== 'fill') this.box.style('width', px(frame.size.width));
    if (settings.height !== 'fill') this.box.style('height', px(frame.size.height));
    this.painter.paint(frame, scale);
  }

  dispose(): void {
    this.input.dispose();
    this.painter?.dispose();
  }
}
