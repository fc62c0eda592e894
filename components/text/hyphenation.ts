import { hyphenationKey, SOFT_HYPHEN, type Hyphenation } from '../../renderer/text/index.js';
import { Check, equal, show } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Splits one word: into a list of its syllables, or by putting soft hyphens in it.
 * @example import { hyphenateSync } from 'hyphen/de';
 */
export type Hyphenator = (word: string) => string | readonly string[];

/** A longer run of letters is no word, and would take the patterns long. */
const WORDS = /(?<![\p{L}\p{M}\u00ad])[\p{L}\p{M}]{5,64}(?![\p{L}\p{M}\u00ad])/gu;

class Patterns implements Hyphenation {
  constructor(
    private readonly hyphenators: Hyphenator | Readonly<Record<string, Hyphenator>>,
    private readonly check: Check,
  ) {}

  equals(other: Patterns): boolean {
    return equal(this.hyphenators, other.hyphenators);
  }

  breaksIn(text: string, locale: string): number[] {
    const hyphenate = this.hyphenatorFor(locale);
    const breaks: number[] = [];
    if (!hyphenate) return breaks;
    for (const { 0: word, index } of text.matchAll(WORDS)) {
      let offset = index;
      for (const syllable of this.split(word, hyphenate).slice(0, -1))
        breaks.push((offset += syllable.length));
    }
    return breaks;
  }

  /** `de-CH` makes do with `de`. */
  private hyphenatorFor(locale: string): Hyphenator | undefined {
    const { hyphenators } = this;
    if (typeof hyphenators === 'function') return hyphenators;
    const wanted = `${locale || 'en'}-`.toLowerCase();
    const tags = Object.keys(hyphenators).filter((tag) =>
      wanted.startsWith(`${tag.toLowerCase()}-`),
    );
    return hyphenators[tags.sort((a, b) => b.length - a.length)[0] ?? ''];
  }

  private split(word: string, hyphenate: Hyphenator): string[] {
    const result: unknown = hyphenate(word);
    const syllables: unknown = typeof result === 'string' ? result.split(SOFT_HYPHEN) : result;
    if (Array.isArray(syllables) && syllables.join('') === word)
      return syllables.filter(Boolean).map(String);
    throw this.check.error(
      `the function gave ${result instanceof Promise ? 'a promise' : show(result)} for ${show(word)}`,
      'Return its syllables, or the word with soft hyphens, at once: use hyphenateSync.',
    );
  }
}

/**
 * Lets the words of the text inside be split at the end of a line. Pass one function for all text,
 * or one for each language, which `locale` chooses between. `null`, the default, splits none.
 * @example hyphenation({ de: hyphenateSync })
 */
export const hyphenation = defineModifier(
  'hyphenation',
  (chain, hyphenators: Hyphenator | Readonly<Record<string, Hyphenator>> | null) => {
    const { check } = chain;
    if (typeof hyphenators !== 'object') check.callback('the argument', hyphenators);
    else for (const [tag, each] of Object.entries(hyphenators ?? {})) check.callback(tag, each);
    chain.inherit(hyphenationKey, hyphenators && new Patterns(hyphenators, check));
  },
);
