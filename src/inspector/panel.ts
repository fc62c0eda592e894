import { describeLength, describeSize } from '../../renderer/layout/index.js';
import { px } from '../../renderer/paint/index.js';
import { clamp, type Point } from '../../renderer/values/index.js';
import { colorOfLayer, element, GUIDE_COLOR } from './elements.js';
import type { LayerReport, ViewReport } from './report.js';

const MARGIN = 8;
const MOST_ANCESTORS = 4;
const CELL = { padding: '1px 6px', textAlign: 'start', verticalAlign: 'top', border: '0' };
const DIM = { ...CELL, color: '#aeaeb2', fontWeight: 'normal' };

const PANEL = {
  position: 'fixed',
  zIndex: '2147483647',
  width: 'max-content',
  padding: '6px 2px',
  borderRadius: '8px',
  background: '#1c1c1e',
  boxShadow: '0 0 0 1px #ffffff33, 0 4px 16px #00000059',
  direction: 'ltr',
  pointerEvents: 'none',
};

const TABLE = { font: '11px/16px ui-monospace, monospace', color: 'white', borderSpacing: '0' };

function row({ name, proposal, size, guides }: LayerReport, index: number): HTMLElement {
  const lines = guides.map((guide) =>
    element('div', {}, `${guide.name} ${describeLength(guide.value)}`),
  );
  return element(
    'tr',
    {},
    element('td', { ...CELL, color: colorOfLayer(index) }, name),
    element('td', CELL, describeSize(proposal)),
    element('td', CELL, describeSize(size)),
    element('td', { ...CELL, color: GUIDE_COLOR }, ...lines),
  );
}

/** A table of what each layer was proposed, what it answered and where its guides are. */
export function panelOf({ path, layers }: ViewReport): HTMLElement {
  const ancestors = path.length > MOST_ANCESTORS ? ['…', ...path.slice(-MOST_ANCESTORS)] : path;
  const headings = ['layer', 'proposal', 'answer', 'guides'];
  const table = element(
    'table',
    TABLE,
    element('caption', DIM, [...ancestors, layers[0]?.name].join(' › ')),
    element('tr', {}, ...headings.map((heading) => element('th', DIM, heading))),
    ...layers.map(row),
  );
  const panel = element('aside', PANEL, table);
  panel.setAttribute('aria-label', 'Layout inspector');
  return panel;
}

/** Puts the panel under the view if there is room, else over it, else beside the pointer. */
export function placePanel(panel: HTMLElement, view: DOMRect, pointer: Point): void {
  const { width, height } = panel.getBoundingClientRect();
  const lowest = innerHeight - height - MARGIN;
  const tops = [view.bottom + 2 * MARGIN, view.top - 2 * MARGIN - height];
  const top = tops.find((y) => y >= MARGIN && y <= lowest) ?? pointer.y + 2 * MARGIN;
  panel.style.top = px(clamp(top, MARGIN, lowest));
  panel.style.left = px(clamp(view.left, MARGIN, innerWidth - width - MARGIN));
}
