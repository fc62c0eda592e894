import path from 'node:path';
import ts from 'typescript';
import { examplesIn, withImports } from './examples.js';

const ROOT = path.join(import.meta.dirname, '../..');
/** A fragment takes each name from the first of these that exports it. */
const IMPLIED_MODULES = ['quoin', 'quoin/testing', 'react'];

const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
  // Implied imports do not tell types from values.
  verbatimModuleSyntax: false,
};
const parsed = new Map();

/** A program of files that exist only in `sources`, a map from path to text. */
function programOf(sources) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, version) => {
    if (sources.has(file)) return ts.createSourceFile(file, sources.get(file), version);
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, version));
    return parsed.get(file);
  };
  const ambient = ts.sys.readDirectory(ROOT, ['.d.ts'], [], config.include);
  return ts.createProgram([...sources.keys(), ...ambient], options, host);
}

function impliedExports() {
  const file = path.join(ROOT, 'implied.ts');
  const text = IMPLIED_MODULES.map((module) => `import {} from '${module}';`).join('');
  const program = programOf(new Map([[file, text]]));
  const checker = program.getTypeChecker();
  return Object.fromEntries(
    program.getSourceFile(file).statements.map(({ moduleSpecifier }) => {
      const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
      return [moduleSpecifier.text, symbols.map((symbol) => symbol.name)];
    }),
  );
}

/** Checks the examples in `pages`, a record of Markdown by name. Each error is `page:line: why`. */
export function typeErrorsIn(pages) {
  const implied = impliedExports();
  const examples = Object.entries(pages).flatMap(([page, markdown]) =>
    examplesIn(markdown).map((example, index) => ({
      page,
      file: path.join(ROOT, `${page}.${index}.tsx`),
      text: withImports(example, implied),
    })),
  );
  const program = programOf(new Map(examples.map(({ file, text }) => [file, text])));
  const errors = examples.flatMap(({ page, file }) => {
    const source = program.getSourceFile(file);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `${page}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
  return { count: examples.length, errors };
}
