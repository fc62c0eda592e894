import {
  Check,
  NO_PALETTE,
  checkOfLastUse,
  colorSpaces,
  evaluateWithoutPage,
  hasPageLayout,
  listen,
  parseCssColor,
  show,
  type ColorScheme,
  type Palette,
  type Rgba,
} from '../../renderer/values/index.js';

/** An expression that is animated would otherwise leave an element for each frame. */
const MOST_PROBES = 512;

/** The transition shows its end at once. It is there for its event, whatever caused the change. */
const PROBE_TRANSITION = 'background-color 1ms step-start';
const PROBE_STYLE = `all: unset; forced-color-adjust: none; transition: ${PROBE_TRANSITION} !important`;

const keepIn = (event: Event) => event.stopPropagation();

function listenToProbes(holder: HTMLElement, onChange: (() => void) | undefined): () => void {
  return listen(holder, {
    transitionrun: (event) => {
      keepIn(event);
      onChange?.();
    },
    transitionstart: keepIn,
    transitionend: keepIn,
    transitioncancel: keepIn,
  });
}

/** Has an unseen element tell when its `color-scheme` changes, whatever caused that. */
export function watchColorScheme(element: HTMLElement, onChange: () => void): () => void {
  if (!hasPageLayout(element)) return () => undefined;
  element.style.setProperty('background-color', 'Canvas', 'important');
  element.style.setProperty('transition', PROBE_TRANSITION, 'important');
  return listenToProbes(element, onChange);
}

/** Asks the browser for the colours that depend on the page, with an unseen element for each. */
export class PageColors {
  private readonly probes = new Map<string, { element: HTMLElement; computed: string }>();
  private readonly check = new Check('<Host>');
  private holder: HTMLElement | undefined;
  private palette: Palette | undefined;
  private knownSpaces = colorSpaces.loaded;

  /** `onChange` is called when a colour may have changed. */
  constructor(
    private readonly parent: Element,
    private readonly onChange?: () => void,
  ) {}

  /** Gives the same palette for as long as no colour that it was asked for has changed. */
  read(): Palette {
    if (!hasPageLayout(this.parent)) return NO_PALETTE;
    if (this.knownSpaces !== colorSpaces.loaded) this.palette = undefined;
    this.knownSpaces = colorSpaces.loaded;
    for (const probe of this.probes.values()) {
      const { backgroundColor } = getComputedStyle(probe.element);
      // An element that is out of the page has no style.
      if (backgroundColor === '' || backgroundColor === probe.computed) continue;
      probe.computed = backgroundColor;
      this.palette = undefined;
    }
    return (this.palette ??= { colorOf: (expression, scheme) => this.colorOf(expression, scheme) });
  }

  dispose(): void {
    this.holder?.remove();
  }

  private colorOf(expression: string, scheme: ColorScheme): Rgba | undefined {
    const key = `${scheme} ${expression}`;
    const probe = this.probes.get(key) ?? this.createProbe(expression, scheme);
    this.probes.delete(key);
    this.probes.set(key, probe);
    for (const [oldest, { element }] of this.probes) {
      if (this.probes.size <= MOST_PROBES) break;
      element.remove();
      this.probes.delete(oldest);
    }
    return parseCssColor(probe.computed) ?? evaluateWithoutPage(expression, scheme);
  }

  private createProbe(expression: string, scheme: ColorScheme) {
    const holder = (this.holder ??= this.createHolder());
    const element = holder.appendChild(holder.ownerDocument.createElement('div'));
    element.style.cssText = PROBE_STYLE;
    element.style.setProperty('color-scheme', scheme);
    // The browser parses it as one value, so it can set nothing else.
    element.style.setProperty('background-color', expression, 'important');
    // A background that is no colour is clear, as one may well be. A shadow is then `none`.
    element.style.setProperty('box-shadow', `0 0 ${expression}`, 'important');
    const { backgroundColor, boxShadow } = getComputedStyle(element);
    const isUnknown = element.style.backgroundColor === '';
    if (boxShadow === 'none' && !isUnknown) {
      (checkOfLastUse(expression) ?? this.check).warn(
        expression,
        `${show(expression)} is no colour here, so nothing is painted with it`,
        'Define the variable around the Host, or give it a fallback, as in var(--brand, blue).',
      );
    }
    // A browser that is too old for the expression gives no element to follow.
    if (isUnknown) element.remove();
    return { element, computed: isUnknown ? '' : backgroundColor };
  }

  private createHolder(): HTMLElement {
    const holder = this.parent.appendChild(this.parent.ownerDocument.createElement('div'));
    holder.style.cssText = 'all: unset; position: absolute; visibility: hidden; contain: strict';
    listenToProbes(holder, this.onChange);
    return holder;
  }
}
