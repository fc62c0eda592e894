import { clientPoint } from '../../renderer/input/index.js';
import { fromWindow } from '../../renderer/paint/index.js';
import { nodeOf, type Tree, type ViewNode } from '../../renderer/tree/index.js';
import { listen, projectPoint } from '../../renderer/values/index.js';
import { element } from './elements.js';
import { findView } from './find-view.js';
import { outlinesOf } from './outlines.js';
import { panelOf, placePanel } from './panel.js';
import { reportView } from './report.js';

const OVERLAY = { position: 'absolute', inset: '0', pointerEvents: 'none' };

/** Shows the layout of the view under the pointer. It only reads the tree, and takes no input. */
export class Inspector {
  private readonly overlay = element('div', OVERLAY);
  private readonly stopListening: () => void;
  private panel: HTMLElement | undefined;
  private pointer: PointerEvent | undefined;

  constructor(
    private readonly hostElement: HTMLElement,
    private readonly tree: Tree,
  ) {
    this.overlay.dataset.inspector = '';
    hostElement.append(this.overlay);
    const follow = (event: PointerEvent | undefined) => {
      this.pointer = event;
      // The next frame updates the inspector, and the layout must not be read before it.
      if (!tree.isDirty) this.update();
    };
    this.stopListening = listen(hostElement, {
      pointermove: follow,
      pointerdown: follow,
      pointerleave: (event) => event.pointerType !== 'touch' && follow(undefined),
    });
  }

  update(): void {
    this.clear();
    const { pointer } = this;
    const view = pointer && this.viewAt(pointer);
    if (!pointer || !view) return;
    const report = reportView(view);
    this.overlay.append(...outlinesOf(report.layers));
    const outermost = this.overlay.firstElementChild ?? this.overlay;
    this.panel = this.hostElement.ownerDocument.body.appendChild(panelOf(report));
    placePanel(this.panel, outermost.getBoundingClientRect(), clientPoint(pointer));
  }

  dispose(): void {
    this.stopListening();
    this.clear();
    this.overlay.remove();
  }

  private clear(): void {
    this.overlay.replaceChildren();
    this.panel?.remove();
  }

  private viewAt(event: PointerEvent): ViewNode | undefined {
    const { hostElement, tree } = this;
    const toHost = fromWindow(hostElement, {
      width: hostElement.offsetWidth,
      height: hostElement.offsetHeight,
    });
    const view = findView(tree, projectPoint(clientPoint(event), toHost));
    const container = event.shiftKey ? view?.container && nodeOf(view.container) : view;
    return container?.parent ? container : undefined;
  }
}
