/** Undoes the inherited properties that change how text is set or drawn, apart from the font. */
const PLAIN_TEXT = `
  word-spacing: 0; text-indent: 0; text-transform: none; text-shadow: none; text-align-last: auto;
  text-rendering: geometricPrecision; text-size-adjust: none; -webkit-text-size-adjust: none;
  text-emphasis: none; -webkit-text-stroke: 0; -webkit-text-fill-color: currentcolor;
  text-spacing-trim: initial; text-autospace: initial;
  font-synthesis: initial; font-palette: normal; font-variant-emoji: normal; tab-size: 8;
  hanging-punctuation: none; -webkit-rtl-ordering: logical; writing-mode: horizontal-tb;
`;

/** Undoes a page's rules for tags. With `none` for `initial`, a browser would look for transitions on each element. */
const PLAIN_BOX = `
  margin: 0; padding: 0; border-style: none; background-color: initial; background-image: initial;
  transition-duration: initial; transition-delay: initial; animation-name: initial;
  min-width: 0; min-height: 0; max-width: none; max-height: none;
`;

/** The system's blue is too light for a ring. */
export const USUAL_RING = '#0070e8';

/**
 * A text's element holds its exact source, for screen readers, find and copy. So all that is not
 * source is generated content: the line breaks, and a strut before each line that sets its indent
 * and its baseline, unless there is only one plain line. Everything else is here to undo what the
 * page's own styles hand down.
 */
export const RULES = `
.quoin-picture {
  writing-mode: horizontal-tb; print-color-adjust: exact; -webkit-print-color-adjust: exact;
}
/* A view that reaches out of the Host must not make the page scroll. */
@media screen { .quoin-picture:not([data-quoin-html]) { contain: layout; } }
/* The id matches nothing. It outweighs the page's rules for tags, and still yields to inline styles. */
:is(#quoin, .quoin-stage, .quoin-stage > div, .quoin-picture, .quoin-control, .quoin-canvas, .quoin-image),
.quoin-picture :is(#quoin, span, canvas, img, svg):not(.quoin-embedded *),
.quoin-embedded :is(#quoin, .quoin-text) { ${PLAIN_BOX} }
/* A browser tests a "not inside" against every ancestor, so an element meets only one such rule. */
.quoin-picture :is(#quoin, div, form):not([hidden], .quoin-embedded *) { display: block; ${PLAIN_BOX} }
.quoin-text, .quoin-canvas { font: initial; letter-spacing: 0; ${PLAIN_TEXT} }
.quoin-text {
  white-space: pre; text-align: start; unicode-bidi: isolate; line-height: 0;
  -webkit-text-security: none; box-sizing: border-box;
}
/* Elements out of the flow are copied with no line break between them. A control's are not copied. */
@media screen {
  .quoin-text:not(.quoin-control *) { position: relative !important; float: none !important; }
}
.quoin-text span {
  font: inherit; color: inherit; letter-spacing: inherit; white-space: inherit; display: inline;
  vertical-align: baseline; ${PLAIN_TEXT}
}
.quoin-text :is(#quoin, a) {
  all: unset; cursor: pointer; touch-action: manipulation; -webkit-tap-highlight-color: transparent;
}
.quoin-text :is(#quoin, a):not([href]) { cursor: auto; }
.quoin-text :is(#quoin, a):focus-visible { outline: 2px solid var(--quoin-ring, ${USUAL_RING}); border-radius: 3px; }
.quoin-strut::before, .quoin-line::after {
  content: ''; display: inline-block; margin-inline-start: var(--quoin-indent, 0);
  height: var(--quoin-pitch); vertical-align: var(--quoin-drop);
}
.quoin-wrap::before { content: '\\A'; }
.quoin-run { position: absolute; direction: ltr; user-select: none; -webkit-user-select: none; pointer-events: none; }
/* The unseen rest of a source must neither make the page scroll nor take the pointer. */
.quoin-truncated { contain: layout; clip-path: inset(-0.3em); }
.quoin-run::before { content: ''; display: inline-block; height: var(--quoin-pitch); }
.quoin-run::after { content: attr(data-run); }
.quoin-scroller {
  width: 100%; height: 100%; overflow-anchor: none; scroll-behavior: auto; outline-offset: -2px;
  scrollbar-width: thin; scrollbar-color: #8888 transparent;
}
.quoin-barless { scrollbar-width: none; }
.quoin-barless::-webkit-scrollbar { display: none; }
.quoin-thumb { position: absolute; z-index: 1; opacity: 0; touch-action: none; }
.quoin-thumb::before { content: ''; position: absolute; inset: 3px; border-radius: 3px; background: #888c; }
.quoin-scroll:hover > .quoin-thumb, .quoin-scroller:focus-visible ~ .quoin-thumb, .quoin-thumb[data-quoin-moving] { opacity: 1; }
/* Content must not add to what can be scrolled. With a clip, WebKit misorders layers under a scale. */
.quoin-clipped { position: relative; contain: layout; }
[data-quoin-html] .quoin-clipped { contain: none; overflow: clip; }
/* Skipping clips too, with no margin in WebKit. So a group that is in sight is told not to skip. */
.quoin-skippable { contain: layout style; content-visibility: auto; overflow-clip-margin: 256px; }
.quoin-shape { pointer-events: none; overflow: visible !important; }
.quoin-sample { position: absolute; contain: strict; visibility: hidden; }
.quoin-sample > * { position: absolute; font-size: 100px; white-space: pre; }
.quoin-sample > ::before { content: 'Hamburgefonstiv 0'; }
.quoin-waiting { display: none !important; }
.quoin-shape > path { pointer-events: var(--quoin-touch, visiblePainted); }
[data-quoin-confining] { overflow: clip; }
[data-quoin-passing] { pointer-events: none; }
:where([data-quoin-passing]) > * { pointer-events: var(--quoin-touch, auto); }
.quoin-unclipped > * { pointer-events: none; --quoin-touch: none; }
.quoin-unclipped :is(input, textarea, select, a, .quoin-embedded) { pointer-events: auto; }
.quoin-stop { position: absolute; width: 1px; height: 1px; scroll-snap-align: start; }
.quoin-track { display: flex !important; direction: ltr; pointer-events: none; }
.quoin-track > * { position: sticky; flex: none; pointer-events: var(--quoin-touch, auto); }
.quoin-image {
  position: absolute; inset: 0; width: 100%; height: 100%;
  border-radius: 0; object-fit: fill; overflow: clip;
}
.quoin-focusable { outline: none; }
.quoin-focusable:focus-visible:not([role$='dialog'], [role='heading']) {
  outline: 2px solid var(--quoin-ring, ${USUAL_RING}); outline-offset: 1px; border-radius: 8px; box-shadow: 0 0 0 1px #fff;
}
.quoin-scroller:focus-visible { outline: 2px solid var(--quoin-ring, ${USUAL_RING}); }
[data-quoin-tinted]::selection, [data-quoin-tinted] ::selection { background-color: var(--quoin-selection); }
/* Quoin follows a forced palette by itself. The browser would take each shape for a background, and drop it. */
.quoin-picture { forced-color-adjust: none; }
.quoin-embedded > div { forced-color-adjust: auto; }
/* A ring around all of a list or a screen would point at nothing. */
[data-quoin-stand-in]:not([role='row'], [role='listitem'], button, a, input, textarea), .quoin-focus-guard, [data-quoin-ringless] { outline: none !important; box-shadow: none !important; }
.quoin-focus-guard { position: absolute; }
.quoin-focusable[role='separator'] { cursor: col-resize; }
.quoin-control {
  text-decoration: none; appearance: none; border-radius: 0;
  box-shadow: none; font: inherit; color: inherit; cursor: pointer;
  overflow: visible; user-select: none; -webkit-user-select: none; touch-action: manipulation;
  -webkit-tap-highlight-color: transparent;
}
.quoin-embedded > .quoin-field {
  all: revert; forced-color-adjust: none;
  position: absolute; left: 0; width: 100%; box-sizing: border-box; appearance: none; margin: 0;
  border: 0; border-radius: 0; outline: none; background: none; resize: none; overflow-x: hidden;
  ${PLAIN_TEXT}
  scrollbar-width: thin; tab-size: 28px;
}
.quoin-embedded > .quoin-field::placeholder { color: var(--quoin-prompt); opacity: 1; }
.quoin-field::-webkit-search-cancel-button, .quoin-field::-webkit-search-decoration { display: none; }
.quoin-control:disabled { cursor: default; }
.quoin-top-layer, .quoin-modal {
  inset: auto; margin: 0 !important; padding: 0 !important; border: 0 !important; outline: 0 !important;
  border-radius: 0 !important; background: none !important; box-shadow: none !important;
  min-width: 0 !important; max-width: none !important; max-height: none !important;
  color: inherit !important; opacity: 1 !important; transition: none !important;
  animation: none !important; translate: none !important; scale: none !important;
}
.quoin-top-layer::backdrop, .quoin-modal::backdrop { display: none !important; }
.quoin-top-layer[popover] { position: fixed !important; }
/* It can scroll by a pixel that nobody sees, so that scrolling ends here and spares the page. */
.quoin-top-layer {
  transform: none; transform-origin: 0 0; overflow: hidden scroll; overscroll-behavior: contain;
  scrollbar-width: none;
}
.quoin-top-layer::-webkit-scrollbar { display: none; }
.quoin-top-layer::after { content: ''; display: block; height: 1px; }
.quoin-top-layer > * { position: sticky; top: 0; height: 100%; overflow: clip; }
.quoin-top-layer > * > .quoin-picture { position: absolute; inset: 0; }
[data-quoin-modeless], [data-quoin-modeless] :not([role='dialog'], [data-quoin-card], :is([role='dialog'], [data-quoin-card]) *) { pointer-events: none !important; }
[data-quoin-modeless] :is([role='dialog'], [data-quoin-card]) { pointer-events: auto; }
/* iOS sends no event before a resting finger selects text or opens a menu. */
[data-quoin-held] :is(.quoin-text, .quoin-image) { -webkit-user-select: none; -webkit-touch-callout: none; }
[data-quoin-untouchable], [data-quoin-untouchable] * { pointer-events: none !important; }
`;

/** Containment would hold a `position: fixed` element in the Host, so a Host with HTML goes without. */
export function allowFixedContent(element: Element): void {
  element.closest('.quoin-picture')?.setAttribute('data-quoin-html', '');
}

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Adds a rule to a page's sheet. Returns false where there is none, as in jsdom. */
export function addRule(page: Document, rule: string): boolean {
  const sheet = sheets.get(page);
  return sheet?.insertRule(rule, sheet.cssRules.length) !== undefined;
}

/** A constructed sheet needs no `style-src` allowance, and reaches into a shadow root. */
export function adoptStyleSheet(element: Element): void {
  const { ownerDocument: page } = element;
  const { adoptedStyleSheets: adopted } = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (!adopted || !page.defaultView) return;
  let sheet = sheets.get(page);
  if (!sheet) {
    sheets.set(page, (sheet = new page.defaultView.CSSStyleSheet()));
    sheet.replaceSync(RULES);
  }
  // The page may have replaced the whole list.
  if (!adopted.includes(sheet)) adopted.push(sheet);
}
