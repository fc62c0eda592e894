// Checks the examples and the paths in the README and the docs. See "Examples" in docs/testing.md.
import { readdirSync, readFileSync } from 'node:fs';
import { missingPathsIn } from './docs/missing-paths.js';
import { typeErrorsIn } from './docs/type-errors.js';

const docs = readdirSync('docs', { recursive: true }).filter((file) => file.endsWith('.md'));
const names = ['README.md', ...docs.map((file) => `docs/${file}`)];
const pages = Object.fromEntries(names.map((page) => [page, readFileSync(page, 'utf8')]));
const { count, errors: typeErrors } = typeErrorsIn(pages);
const errors = [...typeErrors, ...missingPathsIn(pages)];

for (const error of errors) console.error(error);
console.log(`${count} examples, ${errors.length} errors`);
if (errors.length > 0) process.exitCode = 1;
