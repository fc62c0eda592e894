import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';

/** Writes those examples of docs/routing.md into a folder whose first line names a file that matches. */
export async function writeExamples(folder, pattern) {
  const guide = await readFile(path.join(import.meta.dirname, '../../docs/routing.md'), 'utf8');
  for (const [, name, code] of guide.matchAll(/```jsx\n\/\/ (.+)\n([^]*?)```/g)) {
    if (!pattern.test(name)) continue;
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), code);
  }
}
