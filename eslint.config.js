import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import compat from 'eslint-plugin-compat';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { ZONES } from './scripts/import-order.js';

const SOURCE = ['{src,components,renderer}/**/*.{ts,tsx}'];

/** Libraries that only the files that wrap them may import. */
const CONFINED = [
  { library: 'react-reconciler', home: 'renderer/reconciler/**' },
  { library: 'yoga-layout', home: 'renderer/layout/yoga*.ts' },
];
const forbid = (confined) => ({
  'no-restricted-imports': [
    'error',
    {
      patterns: confined.map(({ library, home }) => ({
        group: [library, `${library}/*`],
        message: `Only ${home} may use ${library}.`,
      })),
    },
  ],
});

export default defineConfig(
  globalIgnores(['.bundles', 'dist', 'storybook-static']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    settings: { 'react-hooks': { additionalEffectHooks: 'useFirstFrameEffect' } },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: SOURCE,
    extends: [tseslint.configs.strictTypeChecked, compat.configs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      browsers: ['safari >= 16.4', 'ios_saf >= 16.4', 'firefox >= 140', 'chrome >= 114'],
      lintAllEsApis: true,
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      ...forbid(CONFINED),
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
    },
  },
  CONFINED.map((own) => ({
    files: [own.home],
    rules: forbid(CONFINED.filter((other) => other !== own)),
  })),
);
