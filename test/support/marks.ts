import { keyOfElement } from '../../renderer/paint/painter.ts';
import { locate } from '../../renderer/layout/locate.ts';

/** What a renderer drew for the Text that an element stands for, as the painters get it. */
export function marksOf(element) {
  const layer = keyOfElement(element);
  return layer.display(locate(layer).proposal).children[0].item.marks;
}
