import { TestIdLayer } from '../../components/accessibility/test-id.js';
import { findScroller } from '../../components/scrolling/find-scrollers.js';
import type { ScrollLayer } from '../../components/scrolling/scroll-layer.js';
import { TextLayer } from '../../components/text/text-layer.js';
import { frameByKey } from '../../renderer/display/index.js';
import { frameIn, Layer, locate } from '../../renderer/layout/index.js';
import { keyOfElement } from '../../renderer/paint/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import { Check, show, type Rect } from '../../renderer/values/index.js';

function findAll<T extends Layer>(layer: Layer, is: (each: Layer) => each is T, found: T[] = []) {
  if (is(layer)) found.push(layer);
  for (const child of layer.activeChildren) findAll(child, is, found);
  return found;
}

function findById(root: Layer, id: string, check: Check): Layer {
  const marked = findAll(root, (layer) => layer instanceof TestIdLayer);
  const [match, ...others] = marked.filter((layer) => layer.props === id);
  if (others.length > 0) {
    const problem = `${others.length + 1} views have the testID ${show(id)}`;
    throw check.error(problem, 'Give each an id of its own.');
  }
  if (match) return match;
  const known = marked.slice(0, 20).map((layer) => show(layer.props));
  const remedy = known.length > 0 ? `There are ${known.join(', ')}.` : 'Add testID() to one.';
  throw check.error(`no view that is shown has the testID ${show(id)}`, remedy);
}

/** Where an animation has a layer now. Layout only knows where it will end. */
function shownFrame(layer: Layer): Rect | undefined {
  const { tree } = nodeOf(layer);
  const item = tree.animator.isMoving && (tree.shownItem ?? tree.rootLayer.display(tree.proposal));
  return item ? frameByKey(item, layer) : undefined;
}

function frameOfLayer(layer: Layer, check: Check): Rect {
  const frame = shownFrame(layer) ?? frameIn(layer);
  if (frame) return frame;
  throw check.error('the view is not laid out', 'Ask about a view that is shown.');
}

export function findFrame(root: Layer, id: string): Rect {
  const check = new Check('frame()');
  return frameOfLayer(findById(root, id, check), check);
}

export function findLines(root: Layer, id: string): string[] {
  const check = new Check('lines()');
  const marked = findById(root, id, check);
  const { base } = marked.node;
  const [text] =
    base instanceof TextLayer ? [base] : findAll(marked, (l) => l instanceof TextLayer);
  const placement = text && locate(text);
  if (!placement) throw check.error(`${show(id)} is not a Text`, 'Put the testID on a <Text>.');
  const { block } = text.setFor(placement.proposal);
  return block.lines.map((line) => block.textOf(line));
}

export function findScrollView(root: Layer, id: string): ScrollLayer {
  const check = new Check('scroll()');
  const scroller = findScroller(findById(root, id, check));
  if (scroller) return scroller;
  throw check.error(`${show(id)} holds no scroll view`, 'Put the testID on a <ScrollView>.');
}

/**
 * The unrounded frame, within its Host, of the view that an element stands for. jsdom lays nothing
 * out, so `getBoundingClientRect` cannot tell.
 * @example expect(frameOf(screen.getByRole('button')).height).toBeGreaterThanOrEqual(44);
 */
export function frameOf(element: Element): Rect {
  const check = new Check('frameOf()');
  const layer = keyOfElement(element);
  if (layer instanceof Layer) return frameOfLayer(layer as Layer, check);
  throw check.error(`<${element.localName}> is not part of a view`, 'Pass an element in a <Host>.');
}
