import {
  NO_INSETS,
  ORIGIN,
  clamp,
  hasPageLayout,
  rectAt,
  type EdgeInsets,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';

/** Browsers round the sizes of viewports, each in its own way. */
const ROUNDING = 1;

const SIDES = ['top', 'right', 'bottom', 'left'];

/** The window less its scrollbars. An on-screen keyboard covers it, and does not change it. */
export function windowSize(gauge: HTMLElement, view: Pick<Window, 'innerWidth' | 'innerHeight'>) {
  const { clientWidth, clientHeight } = gauge.ownerDocument.documentElement;
  return {
    width: Math.min(clientWidth || Infinity, view.innerWidth),
    height: Math.min(clientHeight || Infinity, view.innerHeight),
  };
}

/** Scripts can only read `env()` through a property. This one has no effect on the gauge. */
export function exposeSafeArea(gauge: HTMLElement): void {
  if (!hasPageLayout(gauge)) return;
  const insets = SIDES.map((side) => `env(safe-area-inset-${side}, 0px)`);
  gauge.style.setProperty('scroll-padding', insets.join(' '));
}

/** What notches and system bars take from a Host that fills the window. */
export function screenInsets(
  style: CSSStyleDeclaration,
  { width = 0, height = 0 }: Partial<Size>,
  window: Size,
  isRightToLeft: boolean,
): EdgeInsets {
  if (width < window.width - ROUNDING || height < window.height - ROUNDING) return NO_INSETS;
  const inset = (side: string) => parseFloat(style.getPropertyValue(`scroll-padding-${side}`)) || 0;
  return {
    top: inset('top'),
    leading: inset(isRightToLeft ? 'right' : 'left'),
    bottom: inset('bottom'),
    trailing: inset(isRightToLeft ? 'left' : 'right'),
  };
}

/** The on-screen keyboard's height, and how much of a Host of a set height it covers. */
export function readKeyboard(
  gauge: HTMLElement,
  hostHeight: number | undefined,
  window: Size,
  visible: VisualViewport | null | undefined,
): { height: number; covered: number } {
  // Pinching shrinks the visual viewport too, but by its scale.
  const height = visible ? Math.round(window.height - visible.height * visible.scale) : 0;
  if (!visible || height <= ROUNDING) return { height: 0, covered: 0 };
  // An inset would make a Host that fits its content taller, and so cover more of it.
  if (hostHeight === undefined) return { height, covered: 0 };
  const bottom = gauge.getBoundingClientRect().top + hostHeight;
  const covered = bottom - visible.offsetTop - visible.height;
  return { height, covered: clamp(covered, 0, Math.min(height, hostHeight)) };
}

/** The window, less as much of the keyboard as the Host's own safe area does not allow for. */
export function aboveKeyboard(
  window: Size,
  visible: VisualViewport | null | undefined,
  page: { keyboardHeight: number; safeAreaInsets: EdgeInsets } | undefined,
): Rect {
  if (!visible || !page?.keyboardHeight) return rectAt(ORIGIN, window);
  const height = Math.min(visible.height + page.safeAreaInsets.bottom, window.height);
  return { x: 0, y: visible.offsetTop, width: window.width, height };
}
