import MarkdownIt from 'markdown-it';

export interface Phrase {
  readonly text: string;
  readonly isStrong: boolean;
  readonly isEmphasized: boolean;
  readonly isStruck: boolean;
  readonly isCode: boolean;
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

/** The result is flat, however deep the marks are nested. */
export function parseInline(source: string): Passage[] {
  const passages: Passage[] = [{ destination: undefined, phrases: [] }];
  const depths: Partial<Record<string, number>> = {};
  for (const token of (parser ??= createParser()).parseInline(source, {})[0]?.children ?? []) {
    const { tag, nesting } = token;
    const text = textOf(token);
    if (tag === 'a') passages.push({ destination: token.attrGet('href')?.toString(), phrases: [] });
    else if (nesting !== 0) depths[tag] = (depths[tag] ?? 0) + nesting;
    else if (text !== '') {
      const marks = { isStrong: !!depths.strong, isEmphasized: !!depths.em, isStruck: !!depths.s };
      passages.at(-1)?.phrases.push({ text, ...marks, isCode: tag === 'code' });
    }
  }
  return passages;
}
