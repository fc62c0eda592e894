import type { Frame } from '../../renderer/display/items.js';
import { grantFocus } from '../../renderer/input/focus.js';
import { Input } from '../../renderer/input/input.js';
import { CanvasPainter } from '../../renderer/paint/canvas/canvas-painter.js';
import { Box, px } from '../../renderer/paint/dom/box.js';
import { DomPainter } from '../../renderer/paint/dom/dom-painter.js';
import type { Painter } from '../../renderer/paint/painter.js';
import { isPresenting } from '../../renderer/presentation/overlay.js';
import type { CheckedSettings } from './settings.js';

const PAINTERS = { dom: DomPainter, canvas: CanvasPainter };

/** The element that a Host's frames are shown in, and that takes its input. */
export class Stage {
  private readonly box: Box<HTMLElement>;
  private readonly gaugeBox: Box<HTMLElement>;
  private readonly backdrop: HTMLElement;
  private readonly input: Input;
  private painter: Painter | undefined;

  constructor(element: HTMLElement) {
    const addChild = () => element.appendChild(element.ownerDocument.createElement('div'));
    this.box = new Box(element);
    this.gaugeBox = new Box(addChild());
    this.gaugeBox.style('position', 'absolute');
    this.backdrop = addChild();
    this.backdrop.style.setProperty('position', 'absolute');
    this.backdrop.style.setProperty('inset', '0');
    this.input = new Input(element);
  }

  /**
   * An element that has only the sides that fill. To observe the others, which a frame sets, would
   * be a ResizeObserver loop.
   */
  get gauge(): HTMLElement {
    return this.gaugeBox.element;
  }

  /** Lets the sides that fill take their parent's length, so that they can be measured. */
  stretch(settings: CheckedSettings): void {
    for (const side of ['width', 'height'] as const) {
      if (settings[side] === 'fill') this.box.style(side, '100%');
      this.gaugeBox.style(side, settings[side] === 'fill' ? '100%' : '0');
    }
  }

  show(frame: Frame, settings: CheckedSettings, scale: number): void {
    const Painter = PAINTERS[settings.painter];
    if (!(this.painter instanceof Painter)) {
      this.painter?.dispose();
      this.painter = new Painter(this.backdrop);
    }
    if (settings.width !== 'fill') this.box.style('width', px(frame.size.width));
    if (settings.height !== 'fill') this.box.style('height', px(frame.size.height));
    // A menu that reaches out of the Host must lie over what follows it in the page.
    this.box.style('z-index', isPresenting(frame) ? '1000' : '');
    this.painter.paint(frame, scale);
    this.input.show(frame);
    grantFocus(this.backdrop);
  }

  dispose(): void {
    this.input.dispose();
    this.painter?.dispose();
    this.box.element.replaceChildren();
  }
}
