import { px } from '../../renderer/paint/index.js';
import {
  hasPageLayout,
  toLocale,
  type ColorScheme,
  type EdgeInsets,
  type LayoutDirection,
  type Orientation,
  type Palette,
  type Proposal,
  type Size,
  type SizeClass,
} from '../../renderer/values/index.js';
import { exposeSafeArea, readKeyboard, screenInsets, windowSize } from './device-insets.js';
import type { CheckedSettings, HostLength } from './settings.js';

/** What the page around a Host decides. */
export interface PageConditions {
  /** Left out where the content decides. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly colorScheme: ColorScheme;
  readonly layoutDirection: LayoutDirection;
  readonly locale: string;
  readonly displayScale: number;
  readonly horizontalSizeClass: SizeClass;
  readonly verticalSizeClass: SizeClass;
  readonly orientation: Orientation;
  readonly wantsContrast: boolean;
  readonly reducesMotion: boolean;
  readonly reducesTransparency: boolean;
  readonly forcesColors: boolean;
  readonly keyboardHeight: number;
  /** With the part that the keyboard covers. */
  readonly safeAreaInsets: EdgeInsets;
  /** The browser shows no text smaller than this. */
  readonly leastFontSize: number;
  readonly takesPointer: boolean;
  readonly palette: Palette;
  readonly isPrinting: boolean;
}

/** The user's settings. */
export const QUERIES = {
  isDark: '(prefers-color-scheme: dark)',
  wantsContrast: '(prefers-contrast: more)',
  reducesMotion: '(prefers-reduced-motion: reduce)',
  reducesTransparency: '(prefers-reduced-transparency: reduce)',
  forcesColors: '(forced-colors: active)',
};

/** Whether one of them matches. */
export type Matches = (query: keyof typeof QUERIES) => boolean;

/** The least room that counts as regular: more than a phone has across, and less than a tablet. */
const REGULAR = { width: 640, height: 480 };
/** A browser with a minimum font size reports that for a font of this size. */
const TINY_FONT = 1;

/** jsdom lacks these two. */
export type View = Omit<Window, 'matchMedia'> &
  Partial<Pick<Window, 'matchMedia'>> & { ResizeObserver?: typeof ResizeObserver };

export const viewOf = (element: Element): View => element.ownerDocument.defaultView ?? window;

/** Gives the gauge the styles through which the browser's settings can be read. */
export function prepareGauge(gauge: HTMLElement): void {
  exposeSafeArea(gauge);
  gauge.style.setProperty('font-size', px(TINY_FONT), 'important');
}

/** Gives `undefined` while a side that fills cannot be measured, as under `display: none`. */
export function readPage(
  gauge: HTMLElement,
  settings: CheckedSettings,
  matches: Matches,
): Omit<PageConditions, 'palette' | 'isPrinting'> | undefined {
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
  const fontSize = parseFloat(style.fontSize);
  const keyboard = readKeyboard(gauge, height, screen, view.visualViewport);
  const insets =
    settings.safeAreaInsets ??
    screenInsets(style, { width, height }, screen, layoutDirection === 'rightToLeft');
  const forcesColors = matches('forcesColors');
  return {
    width,
    height,
    colorScheme: settings.colorScheme ?? colorSchemeOf(gauge, style, matches),
    layoutDirection,
    locale: localeOf(gauge),
    displayScale: view.devicePixelRatio || 1,
    ...classesOf({ width, height }, screen),
    wantsContrast: matches('wantsContrast') || forcesColors,
    reducesMotion: matches('reducesMotion'),
    reducesTransparency: matches('reducesTransparency'),
    forcesColors,
    keyboardHeight: keyboard.height,
    takesPointer: style.pointerEvents !== 'none',
    leastFontSize: fontSize > TINY_FONT ? fontSize : 0,
    safeAreaInsets: { ...insets, bottom: Math.max(insets.bottom, keyboard.covered) },
  };
}

/** On a side that the content decides, the window counts. */
export function classesOf(
  { width, height }: Proposal,
  screen: Size,
): Pick<PageConditions, 'horizontalSizeClass' | 'verticalSizeClass' | 'orientation'> {
  const shape = width !== undefined && height !== undefined ? { width, height } : screen;
  return {
    horizontalSizeClass: (width ?? screen.width) < REGULAR.width ? 'compact' : 'regular',
    verticalSizeClass: (height ?? screen.height) < REGULAR.height ? 'compact' : 'regular',
    orientation: shape.width > shape.height ? 'landscape' : 'portrait',
  };
}

function localeOf(element: Element): string {
  const owner = element.closest('[lang]');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  if (owner) return toLocale(owner.getAttribute('lang') ?? '') ?? '';
  return host?.nodeType ? localeOf(host) : '';
}

/** A page that has not declared a dark scheme stays white on a dark system, so the Host must too. */
function colorSchemeOf(
  gauge: HTMLElement,
  style: CSSStyleDeclaration,
  matches: Matches,
): ColorScheme {
  const declared = style.getPropertyValue('color-scheme').replace('normal', '');
  const meta = () => gauge.ownerDocument.head.querySelector('meta[name="color-scheme"]');
  const schemes = matches('forcesColors')
    ? 'light dark'
    : declared || (meta()?.getAttribute('content') ?? '');
  if (!schemes.includes('dark')) return 'light';
  return !schemes.includes('light') || matches('isDark') ? 'dark' : 'light';
}
