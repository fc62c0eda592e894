import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { EMBEDDED } from './plugin.ts';

/** Writes the licence of each library that a build has taken in. One that has none is an error. */
export function listLicences(): Plugin {
  return {
    name: 'list-licences',
    generateBundle() {
      const folders = [...this.getModuleIds()].flatMap(
        (id) => /^[^\0].*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? [],
      );
      for (const folder of new Set(folders)) {
        const name = folder.replace(/^.*node_modules\//, '');
        if (EMBEDDED.includes(name)) continue;
        const file = readdirSync(folder).find((each) => /licen[sc]e/i.test(each));
        if (!file) this.error(`${name} has no licence file.`);
        const source = readFileSync(`${folder}/${file}`);
        this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE`, source });
      }
    },
  };
}
