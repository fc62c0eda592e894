import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** A user's shell has nothing of this test run in it. npm's own settings stay. */
const OURS = /^(NODE_ENV|NODE_PATH|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|GIT_(DIR|INDEX_FILE))$/;

export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
};

/** Resolves to `{ stdout, stderr }`, and rejects with both if the command fails. */
export const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });

/** Runs a tool that the app has installed. */
export const runTool = (app, tool, ...args) => run(app, `node_modules/.bin/${tool}`, ...args);
