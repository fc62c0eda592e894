import { px } from '../../renderer/paint/index.js';
import { transformToCss } from '../../renderer/values/index.js';
import { colorOfLayer, element, GUIDE_COLOR } from './elements.js';
import type { GuideReport, LayerReport } from './report.js';

/** How far a guide's line reaches past its view. */
const OVERHANG = px(-8);

function guideLine({ axis, offset }: GuideReport): HTMLElement {
  const line = `1px dashed ${GUIDE_COLOR}`;
  return element('div', {
    position: 'absolute',
    ...(axis === 'vertical'
      ? { top: px(offset), left: OVERHANG, right: OVERHANG, borderTop: line }
      : { left: px(offset), top: OVERHANG, bottom: OVERHANG, borderLeft: line }),
  });
}

function outline({ size, transform, guides }: LayerReport, index: number): HTMLElement {
  const color = colorOfLayer(index);
  const style = {
    position: 'absolute',
    top: '0',
    left: '0',
    width: px(size.width),
    height: px(size.height),
    transform: transformToCss(transform),
    transformOrigin: '0 0',
    outline: `1px solid ${color}`,
    background: index === 0 ? `${color}26` : '',
  };
  return element('div', style, ...guides.map(guideLine));
}

/** Outermost first, so that where frames coincide, the layer that set the frame shows. */
export const outlinesOf = (layers: readonly LayerReport[]): HTMLElement[] =>
  layers.map(outline).reverse();
