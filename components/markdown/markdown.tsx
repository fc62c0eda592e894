import { Fragment, useMemo, type ReactElement } from 'react';
import { show } from '../../renderer/values/index.js';
import { Link } from '../buttons/link.js';
import { type ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { strikethrough } from '../text/character-style.js';
import { bold, font, italic } from '../text/font.js';
import { Text } from '../text/text.js';
import { parseInline, type Phrase } from './parse.js';

export interface MarkdownProps extends ViewProps {
  /** The source. */
  children: string;
}

const CODE = font({ design: 'monospaced' });

const toText = ({ text, isStrong, isEmphasized, isStruck, isCode }: Phrase, index: number) => (
  <Text
    key={index}
    modifiers={[
      isStrong && bold(),
      isEmphasized && italic(),
      isStruck && strikethrough(),
      isCode && CODE,
    ]}
  >
    {text}
  </Text>
);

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
  const parts = useMemo(
    () =>
      parseInline(source).map(({ destination, phrases }, index) =>
        destination === undefined ? (
          <Fragment key={index}>{phrases.map(toText)}</Fragment>
        ) : (
          <Link key={index} destination={destination}>
            {phrases.map(toText)}
          </Link>
        ),
      ),
    [source],
  );
  return <Text modifiers={modifiers}>{parts}</Text>;
}
