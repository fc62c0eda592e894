import type { InputLayer } from '../../renderer/input/index.js';
import type { Layer } from '../../renderer/layout/index.js';
import { inCase, type Piece, type RunStyle } from '../../renderer/text/index.js';
import { equal } from '../../renderer/values/index.js';
import { applyModifiers } from '../core/chain.js';
import { scopeOf } from '../core/scope.js';
import { strikethrough } from '../text/character-style.js';
import { bold, font, italic } from '../text/font.js';
import { styleIn, type StyledContent } from '../text/text-pieces.js';
import { MARKS, type Phrase } from './parse.js';

const CODE = font({ design: 'monospaced' });

function styleOf(marks: number, text: Layer, control: InputLayer | undefined): RunStyle {
  const has = (mark: keyof typeof MARKS) => (marks & MARKS[mark]) !== 0;
  const modifiers = [
    has('strong') && bold(),
    has('em') && italic(),
    has('s') && strikethrough(),
    has('code') && CODE,
  ];
  const { environment } = applyModifiers(scopeOf(text.environment), modifiers, text.check);
  return styleIn(environment, text, control);
}

/** Phrases as the content of one Text. A view for each would cost far more than its letters. */
export class StyledPhrases implements StyledContent {
  constructor(private readonly phrases: readonly Phrase[]) {}

  piecesIn(text: Layer, control: InputLayer | undefined): Piece[] {
    const styles: RunStyle[] = [];
    return this.phrases.map((phrase) => ({
      text: inCase(phrase.text, text.environment),
      style: (styles[phrase.style] ??= styleOf(phrase.style, text, control)),
    }));
  }

  equals(other: StyledPhrases): boolean {
    return equal(this.phrases, other.phrases);
  }
}
