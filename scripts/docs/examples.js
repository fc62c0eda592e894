import ts from 'typescript';

const BLOCK = /^(?: *<!--(\s*declare\s(?:(?!-->)[^])*)-->(\s*))?^ *```tsx?\b.*\n([^]*?)^ *```/gm;

/**
 * The `ts` and `tsx` blocks of a page, each after the declarations in the comment above it.
 * Blank lines stand for the rest of the page, so that line numbers are the page's.
 */
export function examplesIn(markdown) {
  return [...markdown.matchAll(BLOCK)].map(({ index, 1: declared = '', 2: gap = '', 3: code }) => {
    const above = markdown.slice(0, index).replace(/.+/g, '');
    return `${above}${declared}${gap}\n${code}`;
  });
}

function namesBoundBy(node) {
  if (ts.isExpressionStatement(node)) return [];
  if (node.name && ts.isIdentifier(node.name) && !ts.isImportClause(node)) return [node.name.text];
  if (ts.isVariableDeclaration(node)) return namesBoundBy(node.name);
  if (ts.isIdentifier(node)) return ts.isImportClause(node.parent) ? [node.text] : [];
  return node.getChildren().flatMap(namesBoundBy);
}

/**
 * Adds the imports that a fragment leaves out, given each module's exported names. An example that
 * imports from Quoin is one to paste, so it gets none.
 */
export function withImports(example, exportsByModule) {
  if (/\bfrom 'quoin/.test(example)) return example;
  const source = ts.createSourceFile('example.tsx', example, ts.ScriptTarget.Latest, true);
  const missing = new Set(example.match(/\w+/g));
  for (const name of source.statements.flatMap(namesBoundBy)) missing.delete(name);
  const imports = Object.entries(exportsByModule).map(([module, names]) => {
    const used = names.filter((name) => missing.delete(name));
    return `import { ${used.join(', ')} } from '${module}';`;
  });
  return [example, ...imports].join('\n');
}
