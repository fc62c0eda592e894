// Writes what a server component imports as 'quoin'. Each export has a module of its own, and another that
// marks it for the page, so that a page gets only the views that are used.
import { mkdir, writeFile } from 'node:fs/promises';
import * as quoin from '../dist/src/index.js';

/** They make a value from their arguments alone, so the page can make it again. */
const MAKERS =
  /(Gradient|Shadow|Gesture|(Stack|Flow|Masonry)Layout)$|^(material|withOpacity|svgIcon|iconSet|exclusively|sequenced|simultaneously)$/;
const LOADING = ['ready', 'registerFont', 'renderImage', 'textPath'];
const CLASSES = ['Animation', 'Path', 'Transition'];

const membersOf = (Class) => {
  const statics = Object.getOwnPropertyNames(Class).filter(
    (name) => !['length', 'name', 'prototype'].includes(name),
  );
  const methods = Object.entries(Object.getOwnPropertyDescriptors(Class.prototype))
    .filter(
      ([name, { value }]) =>
        value && !['constructor', 'contains', 'equals', 'toString'].includes(name),
    )
    .map(([name]) => name);
  return {
    constants: statics.filter((name) => typeof Class[name] !== 'function'),
    factories: statics.filter((name) => typeof Class[name] === 'function'),
    methods,
    changing: Class === quoin.Path ? methods.filter((name) => /^(add|move|close)/.test(name)) : [],
  };
};

function kindOf(name, value) {
  if (value.definition) return 'modifier';
  if (CLASSES.includes(name)) return 'valueClass';
  if (LOADING.includes(name)) return 'loading';
  return MAKERS.test(name) ? 'maker' : 'forPictures';
}

function standIn(name, value, reference) {
  if (typeof value !== 'function') return `export { ${name} } from '${reference}';\n`;
  const kind = kindOf(name, value);
  const members = kind === 'valueClass' ? `, ${JSON.stringify(membersOf(value))}` : '';
  return `import { ${kind} } from '../src/server-components/stand-ins.js';
import { ${name} as reference } from '${reference}';
export const ${name} = /* @__PURE__ */ ${kind}('${name}', reference${members});
`;
}

const folder = new URL('../dist/react-server/', import.meta.url);
await mkdir(folder, { recursive: true });
const index = [];
for (const [name, value] of Object.entries(quoin)) {
  // Some file systems would take `Tab` and `tab` for one name.
  const file = /^[A-Z]/.test(name) ? `_${name}` : name;
  await writeFile(
    new URL(`${file}.client.js`, folder),
    `'use client';\nexport { ${name} } from '../src/index.js';\n`,
  );
  await writeFile(new URL(`${file}.js`, folder), standIn(name, value, `./${file}.client.js`));
  index.push(`export { ${name} } from './${file}.js';\n`);
}
await writeFile(new URL('index.js', folder), index.join(''));
