import type { LayoutDirection, Orientation, SizeClass } from '../../renderer/environment/keys.js';
import { hasPageLayout } from '../../renderer/paint/viewport.js';
import type { EdgeInsets } from '../../renderer/values/geometry.js';
import type { ColorScheme } from '../../renderer/values/system-colors.js';
import { exposeSafeArea, readKeyboard, screenInsets, windowSize } from './screen.js';
import type { CheckedSettings, HostLength } from './settings.js';

/** What the page around a Host decides. */
export interface PageConditions {
  /** Left out where the content decides. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly colorScheme: ColorScheme;
  readonly layoutDirection: LayoutDirection;
  readonly displayScale: number;
  readonly horizontalSizeClass: SizeClass;
  readonly verticalSizeClass: SizeClass;
  readonly orientation: Orientation;
  readonly wantsContrast: boolean;
  readonly reducesMotion: boolean;
  readonly keyboardHeight: number;
  /** With the part that the keyboard covers. */
  readonly safeAreaInsets: EdgeInsets;
}

const DARK = '(prefers-color-scheme: dark)';
const MORE_CONTRAST = '(prefers-contrast: more)';
const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

/** The least room that counts as regular: more than a phone has across, and less than a tablet. */
const REGULAR = { width: 640, height: 480 };

/** jsdom lacks these two. */
type View = Omit<Window, 'matchMedia'> &
  Partial<Pick<Window, 'matchMedia'>> & { ResizeObserver?: typeof ResizeObserver };

const viewOf = (element: Element): View => element.ownerDocument.defaultView ?? window;

/** Gives `undefined` while a side that fills cannot be measured, as under `display: none`. */
export function readPage(
  gauge: HTMLElement,
  settings: CheckedSettings,
): PageConditions | undefined {
  const view = viewOf(gauge);
  // The computed size is exact, and is the size before any transform.
  const style = view.getComputedStyle(gauge);
  const side = (length: HostLength, name: 'width' | 'height') => {
    if (length !== 'fill') return length === 'fit' ? undefined : length;
    if (hasPageLayout(gauge)) return style[name].endsWith('px') ? parseFloat(style[name]) : NaN;
    return name === 'width'
      ? gauge.clientWidth || view.innerWidth
      : gauge.clientHeight || view.innerHeight;
  };
  const [width, height] = [side(settings.width, 'width'), side(settings.height, 'height')];
  if (Number.isNaN(width) || Number.isNaN(height)) return undefined;
  const isRightToLeft = (style.direction || gauge.closest('[dir]')?.getAttribute('dir')) === 'rtl';
  const layoutDirection =
    settings.layoutDirection ?? (isRightToLeft ? 'rightToLeft' : 'leftToRight');
  const screen = windowSize(gauge, view);
  const shape = width !== undefined && height !== undefined ? { width, height } : screen;
  const keyboard = readKeyboard(gauge, height, screen, view.visualViewport);
  const insets =
    settings.safeAreaInsets ??
    screenInsets(style, { width, height }, screen, layoutDirection === 'rightToLeft');
  return {
    width,
    height,
    colorScheme: settings.colorScheme ?? colorSchemeOf(gauge, style),
    layoutDirection,
    displayScale: view.devicePixelRatio || 1,
    horizontalSizeClass: (width ?? screen.width) < REGULAR.width ? 'compact' : 'regular',
    verticalSizeClass: (height ?? screen.height) < REGULAR.height ? 'compact' : 'regular',
    orientation: shape.width > shape.height ? 'landscape' : 'portrait',
    wantsContrast: view.matchMedia?.(MORE_CONTRAST).matches ?? false,
    reducesMotion: view.matchMedia?.(REDUCED_MOTION).matches ?? false,
    keyboardHeight: keyboard.height,
    safeAreaInsets: { ...insets, bottom: Math.max(insets.bottom, keyboard.covered) },
  };
}

/** A page that has not declared a dark scheme stays white on a dark system, so the Host must too. */
function colorSchemeOf(gauge: HTMLElement, style: CSSStyleDeclaration): ColorScheme {
  const declared = style.getPropertyValue('color-scheme').replace('normal', '');
  const meta = () => gauge.ownerDocument.head.querySelector('meta[name="color-scheme"]');
  const schemes = declared || (meta()?.getAttribute('content') ?? '');
  if (!schemes.includes('dark')) return 'light';
  return !schemes.includes('light') || viewOf(gauge).matchMedia?.(DARK).matches ? 'dark' : 'light';
}

/** Calls back when the conditions may have changed. Returns the function that stops it. */
export function watchPage(gauge: HTMLElement, onChange: () => void): () => void {
  const view = viewOf(gauge);
  const resizes = view.ResizeObserver && new view.ResizeObserver(onChange);
  resizes?.observe(gauge);
  exposeSafeArea(gauge);

  const events: [EventTarget | null | undefined, string][] = [
    [view, 'resize'],
    // Turning a phone right round moves its notch and keeps its size.
    [view, 'orientationchange'],
    [view.visualViewport, 'resize'],
    [view.visualViewport, 'scroll'],
  ];
  for (const [target, type] of events) target?.addEventListener(type, onChange);

  let queries: (MediaQueryList | undefined)[] = [];
  const unlisten = () => queries.forEach((query) => query?.removeEventListener('change', relisten));
  const listen = () => {
    // A query can only say that the pixel ratio is no longer the one that it names.
    const resolution = `(resolution: ${view.devicePixelRatio}dppx)`;
    queries = [DARK, MORE_CONTRAST, REDUCED_MOTION, resolution].map((query) =>
      view.matchMedia?.(query),
    );
    for (const query of queries) query?.addEventListener('change', relisten);
  };
  const relisten = () => {
    unlisten();
    listen();
    onChange();
  };
  listen();

  return () => {
    resizes?.disconnect();

    for (const [target, type] of events) target?.removeEventListener(type, onChange);
    unlisten();
  };
}
