import { existsSync } from 'node:fs';
import path from 'node:path';

const CITED =
  /`((?:src|components|renderer|test|stories|scripts|bench|docs|\.ci|\.storybook)\/[\w./-]*)`/g;
const CITED_FILE = /`([\w-]+\/[\w./-]+\.(?:tsx?|js))`/g;
const LINKED = /(?:\]\(|src=")(?![a-z]+:|#)([^)"#\s]+)/g;

/** Marks a page whose cited files are those of the reader's own app. */
const READERS_OWN = '<!-- The paths are the reader’s. -->';

/** The files and folders that pages cite or link to, and that do not exist. A cited path starts at the root. */
export function missingPathsIn(pages) {
  return Object.entries(pages).flatMap(([page, text]) =>
    text.split('\n').flatMap((line, index) => {
      const found = (pattern) => [...line.matchAll(pattern)].map((match) => match[1]);
      const linked = found(LINKED).map((link) => path.join(path.dirname(page), link));
      const cited = text.includes(READERS_OWN) ? [] : [...found(CITED), ...found(CITED_FILE)];
      return [...new Set([...cited, ...linked])]
        .filter((file) => !existsSync(file))
        .map((file) => `${page}:${index + 1}: there is no ${file}`);
    }),
  );
}
