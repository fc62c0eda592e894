/**
 * A text's element holds its exact source, for screen readers, find and copy. So all that is not
 * source is generated content: the line breaks, and a strut before each line that sets its indent
 * and its baseline. Everything else is here to undo what the page's own styles hand down.
 */
const RULES = `
.quoin-text {
  font: initial; white-space: pre; text-align: start; text-indent: 0; text-transform: none;
  text-shadow: none; letter-spacing: 0; word-spacing: 0; text-rendering: geometricPrecision;
  text-size-adjust: none; -webkit-text-size-adjust: none; unicode-bidi: isolate;
}
.quoin-text, .quoin-text * { line-height: 0; margin: 0; padding: 0; border: 0; }
.quoin-text::before, .quoin-line::after {
  content: ''; display: inline-block; margin-inline-start: var(--quoin-indent, 0);
  height: var(--quoin-pitch); vertical-align: var(--quoin-drop);
}
.quoin-wrap::before { content: '\\A'; }
.quoin-run { position: absolute; direction: ltr; user-select: none; pointer-events: none; }
.quoin-run::before { content: ''; display: inline-block; height: var(--quoin-pitch); }
.quoin-run::after { content: attr(data-run); }
.quoin-scroller {
  width: 100%; height: 100%; overflow-anchor: none; scroll-behavior: auto; outline-offset: -2px;
  scrollbar-color: #8888 transparent;
}
.quoin-clipped { position: relative; overflow: clip; }
.quoin-skippable { contain: content; content-visibility: auto; overflow-clip-margin: 256px; }
.quoin-shape { pointer-events: none; }
.quoin-shape > path { pointer-events: visiblePainted; }
.quoin-unclipped > *, .quoin-unclipped .quoin-shape > path { pointer-events: none; }
.quoin-unclipped :is(input, textarea, select, a, .quoin-embedded) { pointer-events: auto; }
.quoin-stop { position: absolute; width: 1px; height: 1px; scroll-snap-align: start; }
.quoin-track { display: flex; direction: ltr; pointer-events: none; }
.quoin-track > * { position: sticky; flex: none; pointer-events: auto; }
.quoin-image {
  position: absolute; inset: 0; width: 100%; height: 100%; max-width: none; max-height: none;
  margin: 0; padding: 0; border: 0; border-radius: 0; object-fit: fill; overflow: clip;
}
.quoin-focusable { outline: none; }
.quoin-focusable:focus-visible:not([role$='dialog'], [role='heading']) {
  outline: 2px solid #0070e8; outline-offset: 1px; border-radius: 8px; box-shadow: 0 0 0 1px #fff;
}
.quoin-control {
  text-decoration: none;
  appearance: none; background: none; border: 0; border-radius: 0; margin: 0; padding: 0;
  min-width: 0; min-height: 0; box-shadow: none; font: inherit; color: inherit; cursor: pointer;
  overflow: visible; user-select: none; -webkit-user-select: none; touch-action: manipulation;
  -webkit-tap-highlight-color: transparent;
}
.quoin-embedded > .quoin-field {
  all: revert;
  position: absolute; left: 0; width: 100%; box-sizing: border-box; appearance: none; margin: 0;
  border: 0; border-radius: 0; outline: none; background: none; resize: none; overflow-x: hidden;
  text-rendering: geometricPrecision; text-size-adjust: none; -webkit-text-size-adjust: none;
  scrollbar-width: thin; tab-size: 28px;
}
.quoin-embedded > .quoin-field::placeholder { color: var(--quoin-prompt); opacity: 1; }
.quoin-control:disabled { cursor: default; }
[data-quoin-untouchable], [data-quoin-untouchable] * { pointer-events: none !important; }
`;

const styled = new WeakSet<Node>();

/** A constructed sheet needs no `style-src` allowance, and reaches into a shadow root. */
export function adoptStyleSheet(element: Element): void {
  const root = element.getRootNode();
  const view = element.ownerDocument.defaultView;
  if (styled.has(root) || !view || !('adoptedStyleSheets' in root)) return;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(RULES);
  (root as Document).adoptedStyleSheets.push(sheet);
  styled.add(root);
}
