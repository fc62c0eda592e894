import type { Frame } from '../display/items.js';
import type { Responder } from '../display/responder.js';
import { keyOfElement } from '../paint/painter.js';
import { fromClient } from '../paint/viewport.js';
import { insetRect, rectContains, type Point } from '../values/geometry.js';
import { hitByKey, hitTest, type Hit } from './hit-test.js';

/** Turns a Host's DOM events into calls on the views under them. */
export class Input {
  /** Who was under the pointer when it went down. A tap must end on the view it began on. */
  private pressed: { responder: Responder | undefined } | undefined;

  constructor(
    private readonly stage: HTMLElement,
    private readonly currentFrame: () => Frame | undefined,
  ) {
    stage.addEventListener('pointerdown', this.press);
    stage.addEventListener('click', this.click);
  }

  dispose(): void {
    this.stage.removeEventListener('pointerdown', this.press);
    this.stage.removeEventListener('click', this.click);
  }

  private readonly press = (event: PointerEvent) => {
    this.pressed = { responder: this.targetOf(event)?.responder };
  };

  private readonly click = (event: MouseEvent) => {
    const { pressed } = this;
    this.pressed = undefined;
    const target = this.targetOf(event);
    if (event.detail > 0 && pressed && pressed.responder !== target?.responder) return;
    target?.responder.tap(target.location);
  };

  private targetOf(event: MouseEvent): { responder: Responder; location: Point } | undefined {
    for (const { item, location } of this.hitsOf(event) ?? []) {
      if (item.kind === 'group' && item.responder) return { responder: item.responder, location };
    }
    return undefined;
  }

  private hitsOf(event: MouseEvent): Hit[] | undefined {
    const frame = this.currentFrame();
    if (!frame?.item) return undefined;
    const point = { x: event.clientX, y: event.clientY };
    if (hasPlace(event, point))
      return hitTest(frame.item, fromClient(this.stage, frame.size)(point));
    const key = keyOfElement(event.target as Node);
    return key && hitByKey(frame.item, key);
  }
}

/** A click from the keyboard has no place, and one that a test made up lies outside its target. */
function hasPlace(event: MouseEvent, point: Point): boolean {
  if (event.isTrusted) return event.type !== 'click' || event.detail > 0;
  const box = (event.target as Element).getBoundingClientRect();
  return (
    (point.x !== 0 || point.y !== 0) && (box.width === 0 || rectContains(insetRect(box, -1), point))
  );
}
