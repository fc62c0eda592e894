// Type-checks the examples in the README and the docs. See "Examples" in docs/testing.md.
import { readdirSync, readFileSync } from 'node:fs';
import { typeErrorsIn } from './docs/type-errors.js';

const docs = readdirSync('docs', { recursive: true }).filter((file) => file.endsWith('.md'));
const pages = ['README.md', ...docs.map((file) => `docs/${file}`)];
const { count, errors } = typeErrorsIn(
  Object.fromEntries(pages.map((page) => [page, readFileSync(page, 'utf8')])),
);

for (const error of errors) console.error(error);
console.log(`${count} examples, ${errors.length} errors`);
if (errors.length > 0) process.exitCode = 1;
