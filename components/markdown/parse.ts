import cjkFriendly from 'markdown-it-cjk-friendly';
import MarkdownIt from 'markdown-it';

/** The bits of a phrase's style. */
export const MARKS = { strong: 1, em: 2, s: 4, code: 8 };

export interface Phrase {
  readonly text: string;
  readonly style: number;
}

/** The phrases of one link, or of the text between two. */
export interface Passage {
  readonly destination: string | undefined;
  readonly phrases: Phrase[];
}

/** With no rule for HTML or for line breaks, both stay as they are written. */
const RULES = [
  'autolink',
  'backticks',
  'emphasis',
  'entity',
  'escape',
  'image',
  'link',
  'strikethrough',
];

let parser: InstanceType<typeof MarkdownIt> | undefined;

function createParser() {
  const created = new MarkdownIt('zero').enable(RULES);
  // CommonMark wants a space beside punctuation that ends emphasis, and Chinese and Japanese have none.
  created.use(cjkFriendly);
  // A Link refuses what could run a script, and then still shows its label.
  created.validateLink = () => true;
  return created;
}

interface Token {
  readonly type: string;
  readonly content: string;
  readonly children: readonly Token[] | null;
}

/** An image has its description as children, and a backslash at a line's end breaks it. */
const textOf = ({ type, content, children }: Token): string =>
  type === 'hardbreak' ? '\n' : (children?.map(textOf).join('') ?? content);

const PART_LENGTH = 20_000;
/** Left over as text, one of these may open something that a later part closes. */
const OPENER = /[*_~`[<]/;

/** The parser's tokens are a hundred times the size of their source, so a long one is parsed in parts while nothing stays open. */
function* tokensOf(source: string, partLength: number) {
  const parse = (part: string) =>
    (parser ??= createParser()).parseInline(part, {})[0]?.children ?? [];
  const isOpen = ({ type, content }: Token) =>
    (type === 'text' || type === 'image') && OPENER.test(content);
  let start = 0;
  for (let end; (end = source.indexOf(' ', start + partLength) + 1) > 0; start = end) {
    const tokens = parse(source.slice(start, end));
    if (tokens.some(isOpen)) break;
    yield* tokens;
  }
  yield* parse(source.slice(start));
}

/** The result is flat, however deep the marks are nested. */
export function parseInline(source: string, partLength = PART_LENGTH): Passage[] {
  const passages: Passage[] = [{ destination: undefined, phrases: [] }];
  const depths: Partial<Record<string, number>> = {};
  for (const token of tokensOf(source, partLength)) {
    const { tag, nesting } = token;
    const text = textOf(token);
    if (tag === 'a') passages.push({ destination: token.attrGet('href')?.toString(), phrases: [] });
    else if (nesting !== 0) depths[tag] = (depths[tag] ?? 0) + nesting;
    else if (text !== '') {
      const isIn = (mark: keyof typeof MARKS) => (depths[mark] || tag === mark ? MARKS[mark] : 0);
      passages
        .at(-1)
        ?.phrases.push({ text, style: isIn('strong') | isIn('em') | isIn('s') | isIn('code') });
    }
  }
  return passages;
}
