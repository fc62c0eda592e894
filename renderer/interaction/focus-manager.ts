import { FocusPlace } from './focus-place.js';
import { FocusScope, type FocusScopeOptions } from './focus-scope.js';
import {
  canTakeFocus,
  focusedElement,
  hasFocus,
  isInside,
  isReachable,
  moveFocusTo,
} from './focusable.js';
import { StandIn } from './stand-in.js';

export interface FocusRequestOptions extends FocusOptions {
  /** What the app asks for overrules what a view asks for, and lapses when the task ends. */
  readonly from?: 'app' | 'view';
  /** For a request that is made while elements are being written. */
  readonly waitsForFrame?: boolean;
}

interface FocusRequest {
  readonly find: () => HTMLElement | undefined;
  readonly options: FocusOptions;
  /** The scope that is entered, or that gives the focus back. */
  readonly scope?: FocusScope;
}

/** The user did not move the focus, so the document must not move to follow it. */
const IN_PLACE = { preventScroll: true };

/** After a click, WebKit gives no ring to an element that a script focuses, even in answer to a key. */
const ringForKey = ({ defaultView }: Document): FocusOptions =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- React reads it too, and nothing replaces it.
  defaultView?.event?.type === 'keydown' ? { focusVisible: true } : {};

/** Decides who has the focus in the Hosts of one document, and who gets it when that view goes. */
export class FocusManager {
  private readonly scopes = new Set<FocusScope>();
  private readonly hosts = new WeakSet<Element>();
  private readonly scopeElements = new WeakSet<Element>();
  private readonly pending: { app?: FocusRequest; view?: FocusRequest } = {};
  /** Where the focus was when the frame that is being painted began. */
  private before: FocusPlace | undefined;
  private standIn: StandIn | undefined;

  constructor(private readonly document: Document) {}

  /** Focuses an element now, or as soon as a frame has put it in the document. The last request counts. */
  request(find: FocusRequest['find'], given: FocusRequestOptions = {}): void {
    const { from = 'view', waitsForFrame, ...options } = given;
    const defaults = from === 'view' && { ...IN_PLACE, ...ringForKey(this.document) };
    const request = { find, options: { ...defaults, ...options } };
    this.pending[from] = request;
    if (!waitsForFrame) this.grant(from);
    // The frame comes in this task. An element that is shown later must not take the focus by surprise.
    if (this.pending.app === request)
      setTimeout(() => this.pending.app === request && (this.pending.app = undefined));
  }

  /** Takes the focus from an element because the app asks for that, and so gives it to no other. */
  resign(element: HTMLElement): void {
    if (this.before?.element === element) this.before = undefined;
    if (hasFocus(element)) element.blur();
  }

  /** Returns the function that closes it. */
  openScope(options: FocusScopeOptions): () => void {
    const scope = this.createScope(options);
    this.scopes.add(scope);
    if (options.takesFocus) {
      this.pending.view = { find: () => scope.entry, options: IN_PLACE, scope };
      this.grant('view');
    }
    return () => this.closeScope(scope);
  }

  /** The modal view that the focus must stay in, if an element holds one. */
  modalIn(container: Element | undefined): FocusScope | undefined {
    return [...this.scopes].findLast(
      (scope) => scope.options.isModal && scope.isReachable && isInside(container, scope.element),
    );
  }

  /** Paints a Host's frame. Then it grants what was asked for, or else recovers a focus that was lost. */
  duringFrame(host: Element, paint: () => void): void {
    const focused = focusedElement(this.document);
    const outer = this.before;
    this.hosts.add(host);
    this.before = focused && isInside(host, focused) ? this.notePlace(focused) : undefined;
    try {
      paint();
      this.grant('app');
      this.grant('view', host);
      if (this.before) this.recover(this.before);
      if (this.standIn?.update() === false) this.endStandIn();
    } finally {
      this.before = outer;
    }
  }

  /** Lets go of all that belongs to a Host that is being unmounted. */
  removeHost(host: Element): void {
    if (isInside(host, this.standIn?.element)) this.endStandIn();
    if (isInside(host, this.pending.view?.scope?.element)) this.pending.view = undefined;
  }

  /** `host` has just been painted, so an element of it that cannot take the focus now never will. */
  private grant(from: 'app' | 'view', host?: Element): void {
    const request = this.pending[from];
    const element = request?.find();
    if (!request || !element) return;
    const overruled = this.pending.view;
    const isGranted = moveFocusTo(element, request.options);
    if (!isGranted && !isInside(host, element)) return;
    // A focus handler may have made a new request.
    if (this.pending[from] === request) this.pending[from] = undefined;
    if (this.pending.view === overruled) this.pending.view = undefined;
  }

  private createScope(options: FocusScopeOptions): FocusScope {
    if (!options.takesFocus) return new FocusScope(options, undefined, undefined);
    const focused = focusedElement(this.document);
    // One that replaces another leads back to where that one would have.
    const last = this.pending.view?.scope;
    if (last && !last.isOpen && last.isReachable && (!focused || last.contains(focused)))
      return new FocusScope(options, last.parent, last.opener);
    const opener = focused && this.placeHeldBy(this.notePlace(focused));
    return new FocusScope(options, this.scopeAround(focused), opener);
  }

  private closeScope(scope: FocusScope): void {
    scope.isOpen = false;
    this.scopes.delete(scope);
    if (this.pending.view?.scope === scope) this.pending.view = undefined;
    const focused = focusedElement(this.document);
    const hasMovedOn = focused && isReachable(focused) && !scope.contains(focused);
    if (!scope.options.takesFocus || hasMovedOn) return;
    const left = focused ?? scope.element;
    const here = left && this.notePlace(left);
    // WebKit scrolls the document to the caret of a field that a key press takes away.
    if (focused?.matches('input, textarea')) focused.blur();
    const opener = () => scope.outermostClosed.opener;
    if (moveFocusTo(opener()?.element, IN_PLACE)) return;
    // What it covered is out of reach until the frame that takes it away.
    const find = () => (scope.isReachable ? undefined : this.substituteFor(opener(), here));
    // No frame follows in a Host that has gone.
    if (scope.element?.isConnected) this.pending.view = { find, options: IN_PLACE, scope };
    else moveFocusTo(find(), IN_PLACE);
  }

  private recover(place: FocusPlace): void {
    const focused = focusedElement(this.document);
    if (focused && focused !== place.element && isReachable(focused)) return;
    // Without `moveBefore`, moving an element takes its focus away.
    if (!place.isLost && focused === place.element) return;
    moveFocusTo(this.substituteFor(place), IN_PLACE);
  }

  /** The element of the first of these places, or else a stand-in for it, which takes the focus. */
  private substituteFor(...places: (FocusPlace | undefined)[]): HTMLElement | undefined {
    for (const place of places) {
      if (place && !place.isLost) return place.element;
      const fallback = place && this.focusFallbackFor(place);
      const container = place && this.containerOf(place);
      if (!place || !fallback || !container) continue;
      const original = this.placeHeldBy(place);
      this.endStandIn();
      this.standIn = new StandIn(fallback, original, container);
      return fallback;
    }
    return undefined;
  }

  private focusFallbackFor(place: FocusPlace): HTMLElement | undefined {
    const { fallback, ancestors } = place;
    const modal = this.modalIn(ancestors.at(-1));
    if (modal && !modal.contains(fallback)) return modal.entry;
    // In place of a whole screen, there is another.
    const tookScope = [place.element, ...ancestors].some(
      (each) => this.scopeElements.has(each) && !isReachable(each),
    );
    const isInFallback = (scope: FocusScope) =>
      scope.isReachable && isInside(fallback, scope.element);
    const entry = tookScope ? [...this.scopes].find(isInFallback)?.entry : undefined;
    return entry && canTakeFocus(entry) ? entry : fallback;
  }

  /** The place itself, or the one that it stands in for. */
  private placeHeldBy(place: FocusPlace): FocusPlace {
    return this.standIn?.holds(place.element) ? this.standIn.place : place;
  }

  private endStandIn(): void {
    this.standIn?.dispose();
    this.standIn = undefined;
  }

  private notePlace(element: HTMLElement): FocusPlace {
    const place = new FocusPlace(element, (each) => this.hosts.has(each));
    for (const scope of this.scopes) {
      const own = scope.element;
      if (!own || !(own === element || place.ancestors.includes(own))) continue;
      this.scopeElements.add(own);
      scope.lastFocused = element;
    }
    return place;
  }

  /** What Tab moves in from a place: the modal view, or else the Host. */
  containerOf({ ancestors }: FocusPlace): Element | undefined {
    return this.modalIn(ancestors.at(-1))?.element ?? ancestors.at(-1);
  }

  /** The innermost of those that took the focus. */
  scopeAround(element: Element | undefined): FocusScope | undefined {
    return [...this.scopes].findLast(
      (scope) => scope.options.takesFocus && scope.contains(element),
    );
  }
}

const managers = new WeakMap<Document, FocusManager>();

/** That of the document that an element is in, which need not be the one that loaded Quoin. */
export function focusManagerOf({ ownerDocument: document }: Element): FocusManager {
  const manager = managers.get(document) ?? new FocusManager(document);
  managers.set(document, manager);
  return manager;
}
