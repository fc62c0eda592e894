import { clock } from '../../renderer/animation/index.js';
import { Timer } from '../../renderer/input/index.js';
import { hasFocus } from '../../renderer/interaction/index.js';
import { redoEdit } from '../../renderer/values/index.js';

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
  private hasAnsweredLate = false;
  private isAsking = false;
  private isComposing = false;
  private readonly timer = new Timer();

  /** `tell` gives the app a new text, and commits what that does at once. */
  constructor(
    private readonly element: TextElement,
    private value: string,
    private readonly tell: (text: string) => void,
    private readonly onPutBack: () => void,
  ) {
    element.value = element.defaultValue = value;
  }

  /** The user has changed the text. */
  didEdit(): void {
    const { value: text } = this.element;
    this.unanswered.push({ text, selection: selectionOf(this.element), time: clock().now() });
    this.isAsking = true;
    try {
      this.tell(text);
    } finally {
      this.isAsking = false;
    }
    this.settle();
  }

  receive(value: string): void {
    if (value === this.value) return;
    // A form that is reset, as after an action, goes back to the default.
    this.value = this.element.defaultValue = value;
    const isAnswered = ({ text }: Edit) => text === value;
    const index = this.unanswered.findIndex(isAnswered);
    const edit = this.unanswered[index] ?? this.refused.find(isAnswered);
    if (this.isAsking) this.patience = 0;
    else if (edit) this.patience = Math.max(PATIENCE, 2 * (clock().now() - edit.time));
    this.hasAnsweredLate ||= edit !== undefined && !this.isAsking;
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
    this.patience = 0;
    write(this.element, this.value);
    if (this.hasAnsweredLate || !this.retype(edits)) this.refused = edits;
    this.onPutBack();
  };

  /**
   * Keys that were typed after a refused one were refused with it. This tries each again without it,
   * and returns whether the app took any.
   */
  private retype(edits: readonly Edit[]): boolean {
    const { element, value: original } = this;
    let [typed, hasAsked] = [original, false];
    for (const { text, selection } of edits) {
      const redone = redoEdit(typed, text, selection[1], this.value);
      typed = text;
      if (redone.text === text || redone.text === this.value) continue;
      write(element, redone.text, [redone.caret, redone.caret]);
      this.didEdit();
      hasAsked = true;
    }
    // An app that is only slow must end on what was typed.
    if (hasAsked && this.value === original) this.tell(typed);
    return this.value !== original;
  }
}

/** An email field keeps its selection to itself. */
const selectionOf = ({ selectionStart, selectionEnd, value }: TextElement): Selection => [
  selectionStart ?? value.length,
  selectionEnd ?? value.length,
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
  if (!hasFocus(element) || element.selectionStart === null) return;
  element.setSelectionRange(...(selection ?? [follow(start), follow(end)]));
}
