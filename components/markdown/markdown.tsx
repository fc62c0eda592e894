import { useMemo, type ReactElement } from 'react';
import { show } from '../../renderer/values/index.js';
import { Link } from '../buttons/link.js';
import type { ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { TextLayer } from '../text/text-layer.js';
import { Text } from '../text/text.js';
import { checkSource } from './check-source.js';
import { parseInline, type Passage } from './parse.js';
import { StyledPhrases } from './styled-phrases.js';

export interface MarkdownProps extends ViewProps {
  /** The source. */
  children: string;
}

const Phrases = ({ phrases }: Pick<Passage, 'phrases'>): ReactElement =>
  useView('Text', undefined).render(TextLayer, new StyledPhrases(phrases));

/**
 * A Text that reads inline Markdown: emphasis, code, strikethrough and links. All else stays as it
 * is written, HTML too. It can be part of another Text.
 * @example <Markdown>{'**Saved.** See the [guide](/guide).'}</Markdown>
 */
export function Markdown({ children, modifiers }: MarkdownProps): ReactElement {
  const check = useScope('<Markdown>').environment.checks.forView('Markdown');
  const source: unknown = children;
  if (typeof source !== 'string')
    throw check.error(`its content is ${show(source)}`, 'Pass one string.');
  const parts = useMemo(() => {
    checkSource(source, check);
    return parseInline(source).map(({ destination, phrases }, index) =>
      destination === undefined ? (
        phrases.length > 0 && <Phrases key={index} phrases={phrases} />
      ) : (
        <Link key={index} destination={destination}>
          <Phrases phrases={phrases} />
        </Link>
      ),
    );
  }, [source, check]);
  return <Text modifiers={modifiers}>{parts}</Text>;
}
