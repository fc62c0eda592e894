import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** The programs of one browser, in a home folder of their own. They end with this process. */
export class Processes {
  home = mkdtempSync(path.join(tmpdir(), 'quoin-browser-'));
  #children = [];

  constructor() {
    process.on('exit', this.stop);
  }

  start(command, args, variables = {}) {
    const { home } = this;
    const env = {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      HOME: home,
      XDG_RUNTIME_DIR: home,
      ...variables,
    };
    // As the leader of a group, it can be ended together with its own children.
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    child.stdout.resume();
    child.stderr.resume();
    this.#children.unshift(child);
    return child;
  }

  stop = () => {
    process.off('exit', this.stop);
    for (const { pid, exitCode, signalCode } of this.#children.splice(0)) {
      if (pid && exitCode === null && !signalCode) process.kill(-pid, 'SIGTERM');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  };
}

/** Resolves to the first group of a pattern, once a program has printed it. */
export const announcement = (child, pattern) =>
  new Promise((resolve, reject) => {
    let output = '';
    const read = (data) => {
      const match = pattern.exec((output += data));
      if (!match) return;
      for (const stream of [child.stdout, child.stderr]) stream.off('data', read).resume();
      resolve(match[1]);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', read);
    const fail = (cause) =>
      reject(
        new Error(`${child.spawnfile} did not start. See docs/testing.md.\n${output}`, { cause }),
      );
    child.once('error', fail).once('exit', fail);
  });
