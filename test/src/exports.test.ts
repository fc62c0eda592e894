import ts from 'typescript';
import { expect, test } from 'vitest';

const read = (files) => Object.values(files).join('\n');
const DOCS = read(
  import.meta.glob('../../docs/*.md', { query: '?raw', import: 'default', eager: true }),
);
const ENTRIES = {
  quoin: 'src/index.ts',
  'quoin/testing': 'src/testing.ts',
  'quoin/next': 'src/next.ts',
};

const program = ts.createProgram(Object.values(ENTRIES), {
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();

const exportsOf = (file) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      return {
        name: alias.name,
        isValue: !ts.isTypeOnlyImportOrExportDeclaration(alias.declarations[0]),
        hasComment: symbol.getDocumentationComment(checker).length > 0,
        hasExample: symbol.getJsDocTags(checker).some((tag) => tag.name === 'example'),
      };
    });

const all = Object.values(ENTRIES).flatMap(exportsOf);
const valuesThat = (fails) =>
  all.filter((each) => each.isValue && fails(each)).map(({ name }) => name);

test('the exports are those of the snapshot, from which none may ever be removed', async () => {
  const lines = Object.entries(ENTRIES).flatMap(([entry, file]) =>
    exportsOf(file).map(({ name, isValue }) => `${entry} ${isValue ? 'value' : 'type'} ${name}\n`),
  );
  await expect(lines.sort().join('')).toMatchFileSnapshot('exports.txt');
});

test('every value has a doc comment with an example', () => {
  expect(valuesThat(({ hasComment, hasExample }) => !hasComment || !hasExample)).toEqual([]);
});

test('every value is in the manual', () => {
  expect(valuesThat(({ name }) => !new RegExp(`\`[^\`\\n]*\\b${name}\\b`).test(DOCS))).toEqual([]);
});
