import { nodeModule } from '../renderer/values/index.js';

/** The part of Next.js's configuration that Quoin adds to. */
interface TracingConfig {
  outputFileTracingIncludes?: Record<string, string[]> | undefined;
}

type Manifest = Partial<
  Record<'dependencies' | 'optionalDependencies' | 'peerDependencies', object>
>;

/** An app's bundle has the icons that it uses. */
const NOT_LOADED = ['lucide'];

/** Adds the folder of a package, if it is installed, and those of all that it needs. */
function addFolders(name: string, from: string, folders: Set<string>): void {
  const files = nodeModule('node:fs');
  const places = nodeModule('node:module')?.createRequire(`${from}/`).resolve.paths(name) ?? [];
  const folder = places
    .map((place) => `${place}/${name}`)
    .find((each) => files?.existsSync(`${each}/package.json`));
  if (!files || !folder || folders.has(folder) || NOT_LOADED.includes(name)) return;
  const real = files.realpathSync(folder);
  folders.add(folder).add(real);
  const manifest = JSON.parse(
    new TextDecoder().decode(files.readFileSync(`${real}/package.json`)),
  ) as Manifest;
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  for (const needed of Object.keys({
    ...dependencies,
    ...optionalDependencies,
    ...peerDependencies,
  }))
    addFolders(needed, real, folders);
}

/**
 * Has a standalone build of Next.js include Quoin, for `renderImage` in a route of the App Router. Such a
 * route loads Quoin outside the bundle, where Next.js does not look.
 * @example export default withQuoin({ output: 'standalone' });
 */
export function withQuoin<const Config extends object>(config: Config & TracingConfig): Config {
  const app = nodeModule('node:process')?.cwd() ?? '';
  const folders = new Set<string>();
  addFolders('quoin', app, folders);
  const patterns = [...folders].map((folder) => {
    const path = nodeModule('node:path')?.relative(app, folder).replaceAll('\\', '/') ?? folder;
    return `./${path}/**/*.{js,mjs,cjs,json,node,dat}`;
  });
  const { outputFileTracingIncludes: included = {} } = config;
  return {
    ...config,
    outputFileTracingIncludes: { ...included, '/*': [...(included['/*'] ?? []), ...patterns] },
  };
}
