import type { ComponentType, ReactNode } from 'react';
import type { Transaction } from '../../renderer/animation/index.js';
import type { Frame } from '../../renderer/display/index.js';
import { painterClass } from '../../renderer/paint/index.js';
import { Root, type Failure, type Reporters } from '../../renderer/reconciler/index.js';
import { fontChanges, shareFontsWith, watchPageFamilies } from '../../renderer/text/index.js';
import { awaitedDownloads, Environment, hasPageLayout } from '../../renderer/values/index.js';
import type { Takeover } from '../prerender/takeover.js';
import { HostContainer } from './host-container.js';
import { HostContent } from './host-content.js';
import { HostPage } from './host-page.js';
import { Inspection } from './inspection.js';
import type { PageConditions } from './page-conditions.js';
import { PageWatch } from './page-watch.js';
import type { CheckedSettings } from './settings.js';
import { SightWatch } from './sight-watch.js';
import { TimeSlices } from './time-slices.js';
import { UpdateScheduler } from './update-scheduler.js';

/** What one render of a Host asks for. */
export interface RenderRequest {
  readonly settings: CheckedSettings;
  readonly content: ReactNode;
}

/** Something inside that the boundaries outside must deal with. */
export type Thrown =
  | { kind: 'error'; failure: Failure }
  | { kind: 'suspension'; promise: Promise<void>; request: RenderRequest };

export interface HostControllerOptions {
  readonly isStrict: boolean;
  readonly identifierPrefix: string;
  readonly reporters: Reporters | undefined;
  /** Whether a Suspense boundary outside will hide the Host while its content is suspended. */
  readonly hasBoundary: boolean;
  /** Hides the inner tree while an Activity hides the Host. */
  readonly Activity: ComponentType<{ children?: ReactNode }>;
  /** Set if a server's HTML is shown until the first frame. */
  readonly takeover?: Takeover | undefined;
  /** Renders the Host again, which leads to an update. */
  readonly render: () => void;
  readonly report: (thrown: Thrown | undefined) => void;
  /** Says that the first frame waits for a download, and later that it no longer does. */
  readonly setIsWaiting: (isWaiting: boolean) => void;
}

/** Owns the inner React root and the painter of a Host. It renders, settles the layout and shows the result. */
export class HostController {
  private readonly root: Root;
  private readonly container: HostContainer;
  private readonly scheduler: UpdateScheduler;
  private readonly page: HostPage;
  private readonly watch: PageWatch;
  private readonly sight: SightWatch;
  private readonly inspection: Inspection;
  private readonly base = new Environment();
  private readonly stops: (() => void)[];
  private shown: { request: RenderRequest; page: PageConditions } | undefined;
  private request: RenderRequest | undefined;

  private suspension: Promise<void> | undefined;
  /** An animated change that may yet arrive from outside, as new children. */
  private awaited: { transaction: Transaction; release: () => void } | undefined;
  private isBusy = false;
  private firstFrame: 'due' | 'waiting' | 'shown' = 'due';

  constructor(
    element: HTMLElement,
    private readonly options: HostControllerOptions,
  ) {
    this.container = new HostContainer(element, this.refresh, () => this.root.tree.shownItem);
    this.scheduler = new UpdateScheduler(options.render);
    this.page = new HostPage(element, () => this.watch.conditions, this.refresh);
    this.root = new Root({
      ...options,
      page: this.page,
      onWillChange: this.noteReadersPlace,
      onRefresh: this.refresh,
      onTransaction: this.awaitRequest,
      onDirty: this.requestUpdate,
      onError: (failure) => options.report({ kind: 'error', failure }),
    });
    this.root.tree.backlog.isEnabled = this.root.tree.animator.hasCompositor =
      hasPageLayout(element);
    this.sight = new SightWatch(element, this.root.tree);
    this.inspection = new Inspection(element, this.root.tree);
    this.watch = new PageWatch(this.container, {
      onChange: this.requestUpdate,
      onPrint: this.showAtOnce,
    });
    this.stops = [
      () => this.watch.dispose(),
      () => this.sight.dispose(),
      () => this.inspection.follow(false),
      () => this.slices.cancel(),
      () => this.page.dispose(),

      shareFontsWith(element.ownerDocument),
      watchPageFamilies(element),
      fontChanges.signal.subscribe(this.requestUpdate),
    ];
  }

  update(request: RenderRequest): void {
    if (!this.scheduler.begin()) return;
    const { awaited } = this;
    this.awaited = undefined;
    if (awaited && request !== this.request) this.root.enter(awaited.transaction);
    awaited?.release();
    this.whileBusy(() => {
      const page = this.prepare(request, awaited !== undefined);
      if (page) this.settle(request.settings, page);
      else this.scheduler.rest();
    });
  }

  dispose(): void {
    this.isBusy = true;
    this.scheduler.rest();
    this.awaited?.release();
    for (const stop of this.stops) stop();
    this.container.dispose();
    this.root.unmount();
  }

  /** Brings the inner tree up to date. New children and a new size arrive in one commit. */
  private prepare(request: RenderRequest, isAnimated: boolean): PageConditions | undefined {
    if (request !== this.request) {
      this.request = request;
      this.watch.update(request.settings, isAnimated);
    }
    const { shown, base } = this;
    const page = this.watch.conditions;
    if (!page || (shown?.request === request && shown.page === page)) return page;
    this.shown = { request, page };
    const { settings, content } = request;
    const { Activity } = this.options;
    this.root.render(
      <Activity>
        <HostContent base={base} page={page} settings={settings} onSuspend={this.suspend}>
          {content}
        </HostContent>
      </Activity>,
    );
    this.reportSuspension();
    return page;
  }

  private settle(settings: CheckedSettings, page: PageConditions): void {
    let hasTold = false;
    this.sight.update();
    this.root.tree.animator.repaintsAtRest = settings.painter === 'canvas';
    while (this.root.notify()) hasTold = true;
    // A handler may have set state outside the Host, which only react-dom can commit.
    const frame = hasTold || this.fitWidth() ? undefined : this.root.finish();
    if (!frame) {
      this.scheduler.request();
      return;
    }
    if (!this.awaited) this.scheduler.rest();
    // The boundary is about to hide the Host. The elements stay, and with them scroll and focus.
    if (this.suspension && this.options.hasBoundary) return;
    if (this.waitsForDownload(settings) || this.keepsServerHtml(frame)) return;
    this.page.place.keep(frame.size.height, () => this.container.show(frame, settings, page));
    this.root.tree.shown.emit();
    this.sight.watch();
    this.inspection.follow(settings.inspect);
    if (!this.root.tree.backlog.isEmpty) this.slices.schedule();
  }

  /** A frame that lacks some code or font is not shown. The last one stays, or else the fallback. */
  private waitsForDownload({ painter }: CheckedSettings): boolean {
    painterClass(painter);
    const waits = awaitedDownloads.pending.size > 0;
    if (this.firstFrame === (waits ? 'due' : 'waiting')) this.options.setIsWaiting(waits);
    if (this.firstFrame !== 'shown') this.firstFrame = waits ? 'waiting' : 'shown';
    return waits;
  }

  /** A server's HTML stays until a frame is complete. Then it makes way. */
  private keepsServerHtml(frame: Frame): boolean {
    const { takeover } = this.options;
    if (!takeover?.isPending) return false;
    if (this.suspension ?? takeover.waitsFor(frame, this.requestUpdate)) return true;
    takeover.begin(this.container.element);
    // So that React removes it, and renders the DOMViews, before the browser paints.
    this.scheduler.request();
    return false;
  }

  /** Returns whether the content has given the Host another width. */
  private fitWidth(): boolean {
    const [body] = this.root.tree.root.members();
    return body !== undefined && this.watch.fit(body.base);
  }

  /** Updates without waiting for react-dom. */
  private readonly showAtOnce = () => {
    if (this.request && !this.isBusy) this.update(this.request);
    this.refresh();
  };

  private readonly requestUpdate = () => {
    if (!this.isBusy) this.scheduler.request();
  };

  /** Makes a frame at once, where nothing that React knows of has changed. */
  private readonly refresh = () => {
    const { shown } = this;
    if (this.isBusy || !shown) return;
    this.whileBusy(() => this.settle(shown.request.settings, shown.page));
  };

  private readonly slices = new TimeSlices((chunks) => {
    this.root.tree.backlog.allow(chunks);
    this.refresh();
    this.container.finishPainting();
  });

  private readonly awaitRequest = (transaction: Transaction) => {
    const release = transaction.hold();
    this.awaited?.release();
    this.awaited = { transaction, release };
    this.scheduler.request();
  };

  /** A change is measured against where the reader is, which the browser may not have said yet. */
  private readonly noteReadersPlace = () => {
    this.whileBusy(() => this.watch.catchUp());
    if (this.request?.settings.height === 'fit') this.page.place.note(this.root.tree.rootLayer);
  };

  private whileBusy(work: () => void): void {
    const wasBusy = this.isBusy;
    this.isBusy = true;
    try {
      work();
    } finally {
      this.isBusy = wasBusy;
    }
  }

  private readonly suspend = () => {
    let resume: () => void;
    this.suspension = new Promise((resolve) => (resume = resolve));
    this.reportSuspension();
    return () => {
      this.suspension = undefined;
      resume();
      this.options.report(undefined);
    };
  };

  private reportSuspension(): void {
    const { suspension: promise, request } = this;
    if (promise && request) this.options.report({ kind: 'suspension', promise, request });
  }
}
