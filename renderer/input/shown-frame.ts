import {
  childrenOf,
  type Frame,
  type Item,
  type ItemKey,
  type Presentation,
  type ScrollItem,
} from '../display/index.js';
import { fromWindow, keyOfElement } from '../paint/index.js';
import {
  chainProjections,
  insetRect,
  projectPoint,
  rectContains,
  ZERO_SIZE,
  type Point,
} from '../values/index.js';
import { isPointerClick } from './clicks.js';
import { hitByKey, hitTest, type Hit } from './hit-test.js';
import { InputLayer } from './input-layer.js';

/** A layer that was hit. */
export interface Target {
  readonly layer: InputLayer;
  /** Where, in the layer and in the Host. */
  readonly location: Point;
  readonly point: Point;
  /** The scroll views that were hit inside it. */
  readonly innerScrollers: readonly ScrollItem[];
}

function layerOf(item: Item): InputLayer | undefined {
  const responder = item.kind === 'group' ? item.responder : undefined;
  return responder instanceof InputLayer ? (responder as InputLayer) : undefined;
}

const knownLayers = new WeakMap<Item, readonly InputLayer[]>();
const NONE: readonly never[] = [];

/** A group with fewer children is searched again sooner than it is remembered. */
const WORTH_REMEMBERING = 6;

/** Items never change, so a new frame is searched only where it is new. */
function layersIn(item: Item, found: InputLayer[] = []): InputLayer[] {
  const children = childrenOf(item);
  const own = layerOf(item);
  if (own) found.push(own);
  if (children.length < WORTH_REMEMBERING) {
    for (const child of children) layersIn(child.item, found);
    return found;
  }
  let inner = knownLayers.get(item);
  if (!inner) {
    inner = children.reduce((all: InputLayer[], child) => layersIn(child.item, all), []);
    knownLayers.set(item, inner);
  }
  for (const layer of inner) found.push(layer);
  return found;
}

function targetsOf(hits: readonly Hit[] = NONE): Target[] {
  const point = hits.at(-1)?.location;
  const targets: Target[] = [];
  const scrollers: ScrollItem[] = [];
  for (const { item, location } of hits) {
    const layer = layerOf(item);
    if (item.kind === 'scroll' && !item.isDisabled) scrollers.push(item);
    else if (point && layer)
      targets.push({ layer, location, point, innerScrollers: [...scrollers] });
  }
  return targets;
}

export const clientPoint = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

/** An event that a test made up often has none. */
export const hasCoordinates = (event: MouseEvent): boolean =>
  event.isTrusted || Boolean(event.clientX || event.clientY);

/** A test's event may also keep the coordinates of an earlier one, which lie outside its target. */
function hasPlace(event: MouseEvent): boolean {
  if (event.isTrusted) return event.type !== 'click' || isPointerClick(event);
  if (!hasCoordinates(event)) return false;
  const box = (event.target as Element).getBoundingClientRect();
  return box.width === 0 || rectContains(insetRect(box, -1), clientPoint(event));
}

/** What a Host presents, and the element that shows it. */
export type ShownPresentation = Presentation & { readonly container: Element };

/** The frame that a Host shows, and what events hit in it. Targets come innermost first. */
export class ShownFrame {
  frame: Frame = { size: ZERO_SIZE, item: undefined };

  presentation: ShownPresentation | undefined;

  /** `shownItem` gives what is shown now, if the compositor has moved on from the frame. */
  constructor(
    readonly hostElement: HTMLElement,
    private readonly shownItem: () => Item | undefined,
  ) {}

  private get item(): Item | undefined {
    return this.shownItem() ?? this.frame.item;
  }

  get layers(): readonly InputLayer[] {
    return this.frame.item ? layersIn(this.frame.item) : NONE;
  }

  /** Converts from the window to the Host, through the picture that an event is on, as that lies now. */
  converter({ target }: Pick<Event, 'target'>): (point: Point) => Point {
    const { hostElement, frame, presentation: over } = this;
    const toHost = over?.container.contains(target as Node)
      ? chainProjections(
          fromWindow(over.container.parentElement ?? hostElement, over.frame.size),
          over.transform,
        )
      : fromWindow(hostElement, frame.size);
    return (point) => projectPoint(point, toHost);
  }

  /** The field that is seen under an event, whatever element the browser has found there. */
  fieldUnder(event: MouseEvent): HTMLElement | undefined {
    const { item } = this;
    const hits =
      item && hasPlace(event) && hitTest(item, this.converter(event)(clientPoint(event)));
    const front = hits ? hits[0]?.item : undefined;
    const isField = front?.kind === 'embedded' && front.element.tag !== 'div';
    return isField ? front.key.elementIn(this.hostElement.ownerDocument) : undefined;
  }

  targetsAt(point: Point): Target[] {
    const { item } = this;
    return targetsOf(item && hitTest(item, point));
  }

  /** Under an event, or else under the middle of its element. */
  targetsOf(event: MouseEvent): Target[] {
    if (hasPlace(event)) return this.targetsAt(this.converter(event)(clientPoint(event)));
    return this.targetsUnder(keyOfElement(event.target as Node | null));
  }

  /** Under the middle of the item with a key. */
  targetsUnder(key: ItemKey | undefined): Target[] {
    const hits = this.hitItem(key);
    const point = hits?.at(-1)?.location;
    const passesThrough = hits?.some(({ item }) => item.kind === 'group' && item.isInert);
    return point && passesThrough ? this.targetsAt(point) : targetsOf(hits);
  }

  /** The control whose element has a key. The keyboard reaches it even where touches pass through. */
  controlOf(key: ItemKey | undefined): Target | undefined {
    if (!(key instanceof InputLayer && key.setPressed)) return undefined;
    const [target] = targetsOf(this.hitItem(key));
    return target?.layer === key ? target : undefined;
  }

  /** What a key pressed in an element is meant for: the views around it, and those in its middle. */
  targetsAround(element: EventTarget | null): Target[] {
    const hits = this.hitElement(element);
    const middle = hits?.at(-1)?.location;
    return [...targetsOf(hits), ...(middle ? this.targetsAt(middle) : [])];
  }

  middleOf(element: EventTarget | null): Point | undefined {
    return this.hitElement(element)?.at(-1)?.location;
  }

  private hitElement(element: EventTarget | null): Hit[] | undefined {
    return this.hitItem(keyOfElement(element as Node | null));
  }

  private hitItem(key: ItemKey | undefined): Hit[] | undefined {
    const item = key && this.item;
    return item && hitByKey(item, key);
  }
}
