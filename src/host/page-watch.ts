import { Layer } from '../../renderer/layout/index.js';
import { wakeBitmapsIn } from '../../renderer/paint/index.js';
import {
  awaitedDownloads,
  equal,
  hasPageLayout,
  isSameSize,
  listen,
  type Size,
} from '../../renderer/values/index.js';
import { AncestorWatch } from './ancestor-watch.js';
import { HostContainer } from './host-container.js';
import { queryList, watchQuery } from './media-queries.js';
import { PageColors, watchColorScheme } from './page-colors.js';
import { prepareGauge, QUERIES, readPage, viewOf, type PageConditions } from './page-conditions.js';
import type { CheckedSettings } from './settings.js';
import { WidthStrut } from './width-strut.js';

/** A content whose ideal width follows the width that it is given would be chased for ever. */
const MOST_FITTINGS = 3;

interface Listeners {
  /** The conditions have changed. */
  onChange(): void;
  /** The same, and the browser is about to print without returning to its event loop. */
  onPrint(): void;
}

/** Keeps track of what the page decides for a Host. */
export class PageWatch {
  /** Left out until the Host can be measured. While it is hidden, the last ones stand. */
  conditions: PageConditions | undefined;
  private settings: CheckedSettings | undefined;
  private isPrinting = false;
  private fittings = 0;
  /** The gauge's size when the page was first read, until the observer has first reported. */
  private firstSize: Size | undefined;
  private nextFrame: number | undefined;
  private readonly resizes: ResizeObserver | undefined;
  private readonly ancestors: AncestorWatch;
  private readonly colors: PageColors;
  private readonly strut: WidthStrut;
  private readonly stops: (() => void)[];

  constructor(
    private readonly container: HostContainer,
    private readonly listeners: Listeners,
  ) {
    const { element, gauge } = container;
    const view = viewOf(gauge);
    const follow = () => this.follow();
    prepareGauge(gauge);
    this.colors = new PageColors(element, follow);
    this.strut = new WidthStrut(gauge);
    this.resizes =
      view.ResizeObserver &&
      new view.ResizeObserver(([entry]) => {
        if (entry && this.isOldNews(entry.contentRect)) return;
        // It is also told when the Host is shown again.
        wakeBitmapsIn(element);
        this.follow();
      });
    this.resizes?.observe(gauge);
    this.ancestors = new AncestorWatch(element, (wasMoved) => this.follow(wasMoved, true));
    const { visualViewport } = view;
    this.stops = [
      watchColorScheme(gauge, follow),
      // A colour may have become readable.
      awaitedDownloads.changed.subscribe(follow),
      // Turning a phone right round moves its notch and keeps its size.
      listen(view, { resize: follow, orientationchange: follow }),
      listen(view, { beforeprint: () => this.print(true), afterprint: () => this.print(false) }),
      // Only by then does the page have the paper's width.
      watchQuery(
        gauge,
        () => 'print',
        (matches) => this.print(matches),
      ),
      ...Object.values(QUERIES).map((query) => watchQuery(gauge, () => query, follow)),
      // A query can only say that the pixel ratio is no longer the one that it names.
      watchQuery(gauge, () => `(resolution: ${view.devicePixelRatio}dppx)`, follow),
      ...(visualViewport ? [listen(visualViewport, { resize: follow, scroll: follow })] : []),
    ];
  }

  /**
   * Takes the settings of a new render. To read the page forces a layout, so where nothing speaks for
   * a change that is left to the observers, which also report before the browser paints.
   */
  update(settings: CheckedSettings, isAnimated: boolean): void {
    const isAsBefore =
      this.conditions && equal(settings, this.settings) && this.ancestors.isQuiet();
    if (isAsBefore && !isAnimated) return;
    const isNew = settings.width !== this.settings?.width;
    this.settings = settings;
    this.container.stretch(settings);
    if (settings.width !== 'fill') this.strut.remove();
    this.read(isNew);
  }

  /** Offers the content's width to a parent that shrinks to fit. Returns whether the Host's changed. */
  fit(content: Layer): boolean {
    const { strut, conditions } = this;
    if (strut.isNeeded && this.fittings++ < MOST_FITTINGS) {
      strut.follow(content, conditions?.height);
      if (this.read(false)) return true;
    }
    if (this.fittings > 1) this.overlookResize();
    this.fittings = 0;
    return false;
  }

  /** Tells the scroll views what the browser has done to them, and has yet to send word of. */
  catchUp(): void {
    if (this.ancestors.hasMoved()) this.container.restoreScrolling(true);
    this.container.reportScrolling();
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    if (this.nextFrame !== undefined) cancelAnimationFrame(this.nextFrame);
    this.resizes?.disconnect();
    this.ancestors.dispose();
  }

  /** Returns whether the conditions have changed. */
  private read(mayHaveNewParent: boolean): boolean {
    const { settings, conditions: last, isPrinting } = this;
    if (!settings) return false;
    const { gauge } = this.container;
    if (settings.width === 'fill' && (mayHaveNewParent || !last?.width)) this.strut.probe();
    const page = readPage(
      gauge,
      settings,
      (name) => queryList(gauge, QUERIES[name])?.matches ?? false,
    );
    if (page && !last && hasPageLayout(gauge)) this.firstSize = gauge.getBoundingClientRect();
    const next = page && { ...page, palette: this.colors.read(), isPrinting };
    if (!next || equal(next, last)) return false;
    this.conditions = next;
    return true;
  }

  /** An observer starts by reporting the size that there is, which has mostly just been read. */
  private isOldNews(size: Size): boolean {
    const { firstSize } = this;
    this.firstSize = undefined;
    return firstSize !== undefined && isSameSize(size, firstSize);
  }

  private follow(wasMoved = false, mayHaveNewParent = false): void {
    if (wasMoved) wakeBitmapsIn(this.container.element);
    this.container.restoreScrolling(wasMoved);
    if (this.read(mayHaveNewParent)) this.listeners.onChange();
  }

  private print(isPrinting: boolean): void {
    this.isPrinting = isPrinting;
    if (this.read(false)) this.listeners.onPrint();
  }

  /** To resize what an observer has just reported would be a ResizeObserver loop. */
  private overlookResize(): void {
    const { resizes, container } = this;
    resizes?.disconnect();
    this.nextFrame ??= requestAnimationFrame(() => {
      this.nextFrame = undefined;
      resizes?.observe(container.gauge);
    });
  }
}
