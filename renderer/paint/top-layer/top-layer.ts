import type { Presentation } from '../../display/index.js';
import {
  IDENTITY,
  chainProjections,
  hasPerspective,
  isTranslation,
  listen,
  projectionToCss,
  rectAt,
  roundToPixel,
  scaling,
  translation,
  type Projection,
  type Size,
  type Transform,
} from '../../values/index.js';
import { Box } from '../dom/box.js';
import { insert } from '../dom/sync-children.js';
import { toWindow, zoomOf } from '../viewport.js';
import { MoveWatch } from './move-watch.js';
import { keepScrollKeyIn } from './scroll-keys.js';

/** Browsers older than the top layer, and jsdom, lack this. */
const hasTopLayer = (element: HTMLElement): boolean => 'showPopover' in element;

/**
 * The element that a Host's sheets, alerts and menus are painted in. The browser shows it over all
 * of the page, whatever clips the Host. In the DOM it stays inside the Host, so that events, styles
 * and the page's own dialogs count it as part of that.
 */
export class TopLayer {
  /** What a painter fills. */
  readonly container: HTMLElement;

  private readonly box: Box<HTMLElement>;
  private readonly stopListening: () => void;
  private readonly moves: MoveWatch;
  private level = 0;
  /** Holds the element while a modal dialog of the page would make it inert. */
  private modal: { dialog: HTMLDialogElement; level: number } | undefined;

  constructor(
    private readonly hostElement: HTMLElement,
    onMove: () => void,
  ) {
    const addTo = (parent: Element) =>
      parent.appendChild(hostElement.ownerDocument.createElement('div'));
    const element = addTo(hostElement);
    this.box = new Box(element);
    this.box.attribute('class', 'quoin-top-layer');
    this.container = addTo(addTo(element));
    this.container.className = 'quoin-picture';

    this.moves = new MoveWatch(hostElement, onMove);
    this.stopListening = listen(element, { keydown: (event) => keepScrollKeyIn(element, event) });
    if (hasTopLayer(element)) element.popover = 'manual';
    // The next best thing is to lie over what follows the Host in the page.
    else hostElement.style.zIndex = '1000';
  }

  /** Call before painting: only what is shown can take the focus. */
  place(presentation: Presentation, host: Size, scale: number): void {
    const { box, hostElement } = this;
    const { frame, transform, inWindow, level, isModeless } = presentation;
    box.attribute('inert', level === 0 ? '' : undefined);
    box.attribute('data-quoin-modeless', isModeless ? '' : undefined);
    // Firefox makes a stop of all that can scroll, and no guard keeps Tab from this one.
    box.attribute('tabindex', isModeless ? '-1' : undefined);
    if (!hasTopLayer(box.element)) {
      this.moveTo(chainProjections(transform), frame.size, scale);
      return;
    }
    const placed: Transform[] = inWindow
      ? [translation(inWindow.x, inWindow.y)]
      : [transform, toWindow(hostElement, host)];
    // The top layer escapes the page's transforms, but not its zoom.
    const unzoom = 1 / zoomOf(hostElement);
    this.moveTo(chainProjections(...placed, scaling(unzoom, unzoom)), frame.size, scale);
    this.stack(level);
    this.moves.watch();
  }

  dispose(): void {
    this.stopListening();

    this.moves.dispose();
    this.leaveModal();
    this.box.element.remove();
    this.hostElement.style.zIndex = '';
  }

  private moveTo(projection: Projection, size: Size, scale: number): void {
    const isUpright = isTranslation(projection) && !hasPerspective(projection);
    const { tx, ty } = isUpright ? projection : IDENTITY;
    this.box.frame(rectAt({ x: roundToPixel(tx, scale), y: roundToPixel(ty, scale) }, size));
    this.box.style('transform', isUpright ? '' : projectionToCss(projection));
  }

  /** Puts a new presentation in front of whatever the page has opened meanwhile. */
  private stack(level: number): void {
    const { element } = this.box;
    const isNew = level > this.level;
    this.level = level;
    if (this.modal && level < this.modal.level) this.leaveModal();
    if (!element.isConnected) return;
    const others = (selector: string) =>
      [...element.ownerDocument.querySelectorAll(selector)].some((each) => !each.contains(element));
    if (isNew && others('dialog:modal')) this.enterModal(level);
    else if (isNew && others(':popover-open')) element.togglePopover(false);
    element.togglePopover(true);
  }

  private enterModal(level: number): void {
    const first = this.modal?.level ?? level;
    this.leaveModal();
    const dialog = this.hostElement.appendChild(
      this.hostElement.ownerDocument.createElement('dialog'),
    );
    dialog.className = 'quoin-modal';
    dialog.role = 'none';
    dialog.addEventListener('cancel', (event) => event.preventDefault());
    dialog.showModal();
    this.modal = { dialog, level: first };
    this.moveInto(dialog);
  }

  private leaveModal(): void {
    const dialog = this.modal?.dialog;
    this.modal = undefined;
    if (!dialog) return;
    this.moveInto(this.hostElement);
    dialog.close();
    dialog.remove();
  }

  private moveInto(parent: Element): void {
    this.box.element.togglePopover(false);
    insert(parent, this.box.element, null);
  }
}
