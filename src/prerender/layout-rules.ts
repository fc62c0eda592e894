import { px } from '../../renderer/paint/index.js';
import { at } from '../../renderer/values/index.js';
import type { CheckedSettings } from '../host/settings.js';
import type { DomSlot, Layout } from './lay-out.js';

/** A layout is shrunk by up to this much before a narrower one takes over. The narrowest goes further. */
const LEAST_SCALE = 0.8;
const LEAST_SCALE_OF_ALL = 0.4;
const SCALE_STEP = 0.025;

/** A DOMView, and where each layout has it. */
export type SlotPlaces = readonly (DomSlot | undefined)[];

/** The Host's width from which a layout is shown: where it is nearer than the one before, and still easy to read. */
function startOf(layouts: readonly Layout[], index: number): number {
  const { width } = at(layouts, index).size;
  if (index === 0) return width * LEAST_SCALE_OF_ALL;
  return Math.max(Math.sqrt(width * at(layouts, index - 1).size.width), width * LEAST_SCALE);
}

function slotStyle(slot: DomSlot | undefined): string {
  if (!slot) return 'display:none';
  const { frame, bottom, fitsContent, isCovered } = slot;
  return [
    'display:flow-root',
    `margin:${px(frame.y)} auto 0 ${px(frame.x)}`,
    `width:${px(frame.width)}`,
    `height:${fitsContent ? 'auto' : px(frame.height)}`,
    `max-height:${bottom === undefined ? 'none' : px(Math.max(0, bottom - frame.y))}`,
    `overflow:${bottom === undefined ? 'visible' : 'auto'}`,
    `z-index:${isCovered ? -1 : 1}`,
  ].join(';');
}

/**
 * The CSS that shows one of a Host's layouts, by the width that the Host has. `host` is the selector of an
 * element whose one `div` holds the layouts, and after them the DOMViews.
 */
export function layoutRules(
  host: string,
  layouts: readonly Layout[],
  slots: readonly SlotPlaces[],
  settings: CheckedSettings,
): string {
  const sheet = `${host}>div`;
  const part = (index: number) => `${sheet}>[data-quoin-part="${index}"]`;
  const showing = (shown: number) => {
    const { width, height } = at(layouts, shown).size;
    return [
      `${sheet}{width:${px(width)};scale:none}`,
      ...layouts.map(
        (_, index) =>
          `${part(index)}{display:${index === shown ? `block;height:${px(height)}` : 'none'}}`,
      ),
      ...slots.map(
        (places, index) => `${part(layouts.length + index)}{${slotStyle(places[shown])}}`,
      ),
    ].join('');
  };
  const rules = [
    `${host}{display:flex;justify-content:center;align-items:start}`,
    `${sheet}{display:grid;grid-template-columns:100%;align-items:start;flex:none;isolation:isolate;transform-origin:top}`,
    `${sheet}>*{grid-area:1/1;position:relative}`,
    showing(0),
  ];
  // The real height may be less than the one that was assumed.
  if (settings.height === 'fill')
    rules.push(`${host}{height:100%;overflow:hidden auto;scrollbar-width:none}`);
  if (settings.width !== 'fill') return rules.join('');

  rules.push(
    `${host}{container-type:inline-size;contain-intrinsic-inline-size:${px(at(layouts, 0).size.width)};overflow-x:clip}`,
  );
  layouts.forEach(({ size: { width } }, index) => {
    const start = startOf(layouts, index);
    const from = index === 0 ? '' : `(width>=${px(start)}) and `;
    if (index > 0) rules.push(`@container (width>=${px(start)}){${showing(index)}}`);
    // Not every browser can divide one length by another, so the scale goes in steps.
    for (let scale = 1; scale * width > start + 1; scale -= SCALE_STEP)
      rules.push(
        `@container ${from}(width<${px(scale * width - 0.5)}){${sheet}{scale:${(scale - SCALE_STEP).toFixed(3)}}}`,
      );
  });
  return rules.join('');
}
