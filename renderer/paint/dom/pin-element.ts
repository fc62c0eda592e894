import { sweptByPin, type Pin } from '../../display/index.js';
import type { Rect } from '../../values/index.js';
import { Box } from './box.js';
import { px } from './px.js';

const holders = new WeakMap<Box, Box>();

const FLOW = { top: 'column', bottom: 'column-reverse', left: 'row', right: 'row-reverse' };

/**
 * The browser pins with `position: sticky`, in step with its own scrolling, where a script would
 * lag. The box becomes the track. Returns the element that slides in it.
 */
export function writePin(track: Box, frame: Rect, pin: Pin): Box {
  let holder = holders.get(track);
  if (!holder) {
    holders.set(
      track,
      (holder = new Box(track.element.ownerDocument.createElement('div'), track.compositor)),
    );
    track.element.replaceChildren(holder.element);
  }
  track.frame(sweptByPin(frame, pin));
  track.attribute('class', 'quoin-track');
  track.style('flex-direction', FLOW[pin.side]);
  holder.style('width', px(frame.width));
  holder.style('height', px(frame.height));
  for (const side of Object.keys(FLOW)) holder.style(side, side === pin.side ? px(pin.inset) : '');
  return holder;
}
