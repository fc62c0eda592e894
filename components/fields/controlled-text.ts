import { clock } from '../../renderer/animation/clock.js';
import { hasFocus } from '../../renderer/input/focus.js';
import { Timer } from '../../renderer/input/timer.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

type Selection = readonly [start: number, end: number];

interface Edit {
  readonly text: string;
  readonly selection: Selection;
  readonly time: number;
}

/** The seconds that an edit stays unanswered, unless the app is known to answer at once. */
const PATIENCE = 0.3;

/**
 * Keeps an element's text in step with a `value`. Writing to the element loses the caret, the undo
 * history and any composition, so an edit stays as typed while its answer may be on the way. How
 * long that is, is learnt from the answers so far.
 */
export class ControlledText {
  /** Oldest first. */
  private unanswered: Edit[] = [];
  private refused: Edit[] = [];
  private patience = PATIENCE;
  private isAsking = false;
  private isComposing = false;
  private readonly timer = new Timer();

  constructor(
    private readonly element: TextElement,
    private value: string,
    private readonly onPutBack: () => void,
  ) {
    element.value = value;
  }

  /** The user has changed the text. `ask` tells the app, and commits what that does at once. */
  didEdit(ask: (text: string) => void): void {
    const { value: text } = this.element;
    this.unanswered.push({ text, selection: selectionOf(this.element), time: clock().now() });
    this.isAsking = true;
    try {
      ask(text);
    } finally {
      this.isAsking = false;
    }
    this.settle();
  }

  receive(value: string): void {
    if (value === this.value) return;
    this.value = value;
    const isAnswered = ({ text }: Edit) => text === value;
    const index = this.unanswered.findIndex(isAnswered);
    const edit = this.unanswered[index] ?? this.refused.find(isAnswered);
    if (this.isAsking) this.patience = 0;
    else if (edit) this.patience = Math.max(PATIENCE, 2 * (clock().now() - edit.time));
    this.unanswered = index < 0 ? [] : this.unanswered.slice(index + 1);
    this.refused = [];
    this.settle(edit?.selection);
  }

  setComposing(isComposing: boolean): void {
    this.isComposing = isComposing;
    this.settle();
  }

  private settle(selection?: Selection): void {
    this.timer.stop();
    if (this.isComposing) return;
    const [oldest] = this.unanswered;
    const left = oldest ? oldest.time + this.patience - clock().now() : 0;
    if (!oldest) write(this.element, this.value, selection);
    else if (this.patience > 0 && left > 0) this.timer.start(left, this.putBack);
    else this.putBack();
  }

  private readonly putBack = () => {
    const edits = this.unanswered.splice(0);
    if (this.element.value === this.value) return;
    this.refused = edits;
    this.patience = 0;
    write(this.element, this.value);
    this.onPutBack();
  };
}

const selectionOf = ({ selectionStart, selectionEnd }: TextElement): Selection => [
  selectionStart ?? 0,
  selectionEnd ?? 0,
];

/** Unless a selection is given, the caret stays before the same text, or else where it is. */
function write(element: TextElement, text: string, selection?: Selection): void {
  const old = element.value;
  if (old === text) return;
  const [start, end] = selectionOf(element);
  const follow = (offset: number) =>
    text.endsWith(old.slice(offset)) ? offset + text.length - old.length : offset;
  element.value = text;
  // In Safari, selecting takes the focus.
  if (hasFocus(element)) element.setSelectionRange(...(selection ?? [follow(start), follow(end)]));
}
