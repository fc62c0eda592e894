import { nodeModule } from './node-modules.js';

/** On a server, the path of the file that Next.js and Vite serve at an address such as `/hero.jpg`, if there is one. */
export function publicFileAt(address: string): string | undefined {
  const files = nodeModule('node:fs');
  if (!files || !/^\/(?!\/)/.test(address)) return undefined;
  try {
    const path = decodeURIComponent(new URL(address, 'https://site.invalid').pathname);
    const staysInside = !path.split(/[\\/]/).includes('..');
    return staysInside && files.statSync(`public${path}`).isFile() ? `public${path}` : undefined;
  } catch {
    return undefined;
  }
}
