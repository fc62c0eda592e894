import type { TextItem } from '../../display/index.js';
import { type ElementSpec } from '../../display/index.js';
import { isActing } from '../../values/index.js';
import type { Box } from './box.js';
import type { Entry } from './flatten.js';

/** So many lines cost too little to be worth putting off. */
const LINES_AT_ONCE = 16;
/** A hidden tab paints no frames, so the texts wait for one no longer than this. */
const LONGEST_WAIT = 250;

const isNamedByText = ({ tag, attributes: { id, role, tabindex } }: ElementSpec) =>
  tag === 'button' || tag === 'a' || role === 'heading' || (id ?? tabindex) !== undefined;

/** Unseen texts over a canvas, whose elements need not be laid out until the picture is on the screen. */
export class WaitingTexts {
  private readonly entries = new Map<Box, Entry>();
  private allowance = Infinity;
  private cancel: (() => void) | undefined;

  constructor(private readonly write: (entries: Entry[]) => void) {}

  beginFrame(canWait: boolean): void {
    this.allowance = canWait && !isActing() ? LINES_AT_ONCE : Infinity;
  }

  /** Returns whether the text can wait. A new element holds its words meanwhile, but has no box. */
  takes(box: Box, item: TextItem, entry: Entry): boolean {
    const isPlain = item.spans.every(({ element, view }) => !element && !view);
    if (entry.look.hasInk || !isPlain || (this.allowance -= item.lines.length) >= 0) return false;
    if (!box.element.firstChild) {
      box.attribute('class', 'quoin-waiting');
      box.element.append(item.source);
    }
    this.entries.set(box, entry);
    this.cancel ??= afterNextFrame(this.flush);
    return true;
  }

  /** The text that names a control or a heading cannot wait. */
  within<Result>(element: ElementSpec | undefined, write: () => Result): Result {
    if (!element || !isNamedByText(element)) return write();
    const { allowance } = this;
    this.allowance = Infinity;
    const result = write();
    this.allowance = allowance;
    return result;
  }

  drop(box: Box): void {
    this.entries.delete(box);
  }

  readonly flush = (): void => {
    const entries = [...this.entries.values()];
    this.dispose();
    this.allowance = Infinity;
    if (entries.length > 0) this.write(entries);
  };

  dispose(): void {
    this.entries.clear();
    this.cancel?.();
    this.cancel = undefined;
  }
}

function afterNextFrame(work: () => void): () => void {
  let timer = setTimeout(work, LONGEST_WAIT);
  const frame = requestAnimationFrame(() => {
    clearTimeout(timer);
    timer = setTimeout(work);
  });
  return () => {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
  };
}
