import type { ComponentType, ReactNode } from 'react';
import type { Transaction } from '../../renderer/animation/transaction.js';
import { Environment } from '../../renderer/environment/environment.js';
import { hasPageLayout } from '../../renderer/paint/viewport.js';
import type { Failure } from '../../renderer/reconciler/last-boundary.js';
import type { Reporters } from '../../renderer/reconciler/react-root.js';
import { Root } from '../../renderer/root.js';
import { fontChanges } from '../../renderer/text/fonts/font-changes.js';
import { shareFontsWith } from '../../renderer/text/fonts/page-fonts.js';
import { HostContent } from './host-content.js';
import { Inspection } from './inspection.js';
import { PageWatch } from './page-watch.js';
import type { PageConditions } from './page.js';
import type { CheckedSettings } from './settings.js';
import { Slices } from './slices.js';
import { Stage } from './stage.js';
import { Surroundings } from './surroundings.js';
import { Turns } from './turns.js';

/** What one render of a Host asks for. */
export interface Scene {
  readonly settings: CheckedSettings;
  readonly content: ReactNode;
}

/** Something inside that the boundaries outside must deal with. */
export type Setback =
  | { kind: 'error'; failure: Failure }
  | { kind: 'suspension'; promise: Promise<void>; scene: Scene };

export interface SurfaceOptions {
  readonly isStrict: boolean;
  readonly identifierPrefix: string;
  readonly reporters: Reporters | undefined;
  /** Whether a Suspense boundary outside will hide the Host while its content is suspended. */
  readonly hasBoundary: boolean;
  /** Hides the inner tree while an Activity hides the Host. */
  readonly Activity: ComponentType<{ children?: ReactNode }>;
  /** Renders the Host again, which leads to a turn. */
  readonly render: () => void;
  readonly report: (setback: Setback | undefined) => void;
}

/** The living part of a Host: it renders the inner tree, settles its layout and shows the result. */
export class Surface {
  private readonly root: Root;
  private readonly stage: Stage;
  private readonly turns: Turns;
  private readonly surroundings: Surroundings;
  private readonly page: PageWatch;
  private readonly inspection: Inspection;
  private readonly base = new Environment();
  private readonly stops: (() => void)[];
  private shown: { scene: Scene; page: PageConditions } | undefined;
  private scene: Scene | undefined;

  private suspension: Promise<void> | undefined;
  /** An animated change that may yet arrive from outside, as new children. */
  private awaited: { transaction: Transaction; release: () => void } | undefined;
  private isBusy = false;

  constructor(
    element: HTMLElement,
    private readonly options: SurfaceOptions,
  ) {
    this.stage = new Stage(element, this.refresh);
    this.turns = new Turns(options.render);
    this.surroundings = new Surroundings(element, () => this.page.conditions, this.refresh);
    this.root = new Root({
      ...options,
      page: this.surroundings,
      onWillChange: this.noteReadersPlace,
      onRefresh: this.refresh,
      onTransaction: this.awaitScene,
      onDirty: this.requestTurn,
      onError: (failure) => options.report({ kind: 'error', failure }),
    });
    this.root.tree.backlog.isEnabled = hasPageLayout(element);
    this.inspection = new Inspection(element, this.root.tree);
    this.page = new PageWatch(this.stage, { onChange: this.requestTurn, onPrint: this.showAtOnce });
    this.stops = [
      () => this.page.dispose(),
      () => this.inspection.follow(false),
      () => this.slices.cancel(),
      () => this.surroundings.dispose(),

      shareFontsWith(element.ownerDocument),
      fontChanges.signal.subscribe(this.requestTurn),
    ];
  }

  takeTurn(scene: Scene): void {
    if (!this.turns.begin()) return;
    const { awaited } = this;
    this.awaited = undefined;
    if (awaited && scene !== this.scene) this.root.enter(awaited.transaction);
    awaited?.release();
    this.whileBusy(() => {
      const page = this.prepare(scene);
      if (page) this.settle(scene.settings, page);
      else this.turns.rest();
    });
  }

  dispose(): void {
    this.isBusy = true;
    this.turns.rest();
    this.awaited?.release();
    for (const stop of this.stops) stop();
    this.stage.dispose();
    this.root.unmount();
  }

  /** Brings the inner tree up to date. New children and a new size arrive in one commit. */
  private prepare(scene: Scene): PageConditions | undefined {
    if (scene !== this.scene) {
      this.scene = scene;
      this.page.update(scene.settings);
    }
    const { shown, base } = this;
    const page = this.page.conditions;
    if (!page || (shown?.scene === scene && shown.page === page)) return page;
    this.shown = { scene, page };
    const { settings, content } = scene;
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
    while (this.root.notify()) hasTold = true;
    // A handler may have set state outside the Host, which only react-dom can commit.
    const frame = hasTold || this.fitWidth() ? undefined : this.root.finish();
    if (!frame) {
      this.turns.request();
      return;
    }
    if (!this.awaited) this.turns.rest();
    // The boundary is about to hide the Host. The elements stay, and with them scroll and focus.
    if (this.suspension && this.options.hasBoundary) return;
    this.surroundings.place.keep(frame.size.height, () => this.stage.show(frame, settings, page));
    this.root.tree.shown.emit();
    this.inspection.follow(settings.inspect);
    if (!this.root.tree.backlog.isEmpty) this.slices.schedule();
  }

  /** Returns whether the content has given the Host another width. */
  private fitWidth(): boolean {
    const [body] = this.root.tree.root.members();
    return body !== undefined && this.page.fit(body.base);
  }

  /** Takes a turn without waiting for react-dom. */
  private readonly showAtOnce = () => {
    if (this.scene && !this.isBusy) this.takeTurn(this.scene);
    this.refresh();
  };

  private readonly requestTurn = () => {
    if (!this.isBusy) this.turns.request();
  };

  /** Makes a frame at once, where nothing that React knows of has changed. */
  private readonly refresh = () => {
    const { shown } = this;
    if (this.isBusy || !shown) return;
    this.whileBusy(() => this.settle(shown.scene.settings, shown.page));
  };

  private readonly slices = new Slices((pieces) => {
    this.root.tree.backlog.allow(pieces);
    this.refresh();
  });

  private readonly awaitScene = (transaction: Transaction) => {
    const release = transaction.hold();
    this.awaited?.release();
    this.awaited = { transaction, release };
    this.turns.request();
  };

  /** A change is measured against where the reader is, which the browser may not have said yet. */
  private readonly noteReadersPlace = () => {
    this.whileBusy(() => this.page.catchUp());
    if (this.scene?.settings.height === 'fit')
      this.surroundings.place.note(this.root.tree.rootLayer);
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
    const { suspension: promise, scene } = this;
    if (promise && scene) this.options.report({ kind: 'suspension', promise, scene });
  }
}
