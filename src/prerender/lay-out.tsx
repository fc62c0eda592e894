import type { ReactNode } from 'react';
import { Modified } from '../../components/core/modified.js';
import { DOMViewLayer } from '../../components/fields/dom-view-layer.js';
import { slotsIn, type HtmlPainter, type Slot } from '../../renderer/html/index.js';
import { NO_PAGE } from '../../renderer/tree/index.js';
import {
  Environment,
  NO_INSETS,
  ORIGIN,
  rectAt,
  toLocale,
  UNSPECIFIED,
  type ColorScheme,
  type Size,
} from '../../renderer/values/index.js';
import { HeadlessRoot } from '../headless-root.js';
import { HostContent } from '../host/host-content.js';
import { classesOf, type PageConditions } from '../host/page-conditions.js';
import type { PrerenderSettings } from '../host/settings.js';
import { imagesOnServer } from './images.js';

/** What the results of `useId` have in them. */
export const GENERATED_ID = 'quoin-generated';

/** A DOMView in one layout. */
export interface DomSlot extends Omit<Slot, 'key'> {
  readonly content: ReactNode;
  readonly children: ReactNode;
  readonly fitsContent: boolean;
}

export interface Layout {
  readonly size: Size;
  readonly slots: readonly DomSlot[];
}

/** A page whose user has changed no setting. */
function assumedPage(settings: PrerenderSettings, width: number | undefined, window: Size) {
  const height =
    settings.height === 'fill'
      ? window.height
      : settings.height === 'fit'
        ? undefined
        : settings.height;
  return {
    width,
    height,
    ...classesOf({ width, height }, window),
    layoutDirection: settings.layoutDirection ?? 'leftToRight',
    locale: toLocale(settings.prerender.locale) ?? '',
    safeAreaInsets: settings.safeAreaInsets ?? NO_INSETS,
    displayScale: 1,
    keyboardHeight: 0,
    leastFontSize: 0,
    wantsContrast: false,
    reducesMotion: false,
    reducesTransparency: false,
    forcesColors: false,
    takesPointer: true,
    isPrinting: false,
  } satisfies Partial<PageConditions>;
}

function toDomSlot({ key, ...place }: Slot): DomSlot[] {
  if (!(key instanceof DOMViewLayer)) return [];
  const { portal, fitsContent } = key.props;
  return [{ ...place, fitsContent, content: portal.content, children: portal.children }];
}

/** Lays the views out as a new Host of a width would, and paints that. Gives nothing if they suspend. */
export function layOut(
  views: ReactNode,
  settings: PrerenderSettings,
  width: number | undefined,
  painter: HtmlPainter,
): Layout | undefined {
  const { widths, height } = settings.prerender;
  const window = { width: width ?? Math.max(...widths), height };
  const page = { ...NO_PAGE, visibleRect: () => rectAt(ORIGIN, window) };
  const root = new HeadlessRoot(UNSPECIFIED, 1, { page, identifierPrefix: GENERATED_ID });
  root.tree.animator.isStill = true;
  const base = new Environment();
  const state = { isSuspended: false };
  const onSuspend = () => {
    state.isSuspended = true;
    return () => void (state.isSuspended = false);
  };
  const content = (
    <Modified name="Host" modifiers={[imagesOnServer]}>
      {views}
    </Modified>
  );
  const frameIn = (colorScheme: ColorScheme) => {
    const conditions = {
      ...assumedPage(settings, width, window),
      colorScheme,
      palette: painter.colors.palette,
    };
    return root.render(
      <HostContent {...{ base, settings, onSuspend }} page={conditions}>
        {content}
      </HostContent>,
    );
  };
  try {
    const frame = frameIn(settings.colorScheme ?? 'light');
    if (state.isSuspended) return undefined;
    const layout = { size: frame.size, slots: slotsIn(frame).flatMap(toDomSlot) };
    const light = painter.paint(frame);
    painter.addLayout(light, settings.colorScheme ? light : painter.paint(frameIn('dark')));
    return layout;
  } finally {
    root.unmount();
  }
}
