import { mkdir, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

/** Where the browser tests keep their pictures, in a folder for each engine. */
export const PICTURES = fileURLToPath(
  new URL('../../node_modules/.cache/pictures', import.meta.url),
);

/** Keeps a base64 PNG in a folder there. */
export async function keepPicture(folder, name, image) {
  await mkdir(`${PICTURES}/${folder}`, { recursive: true });
  await writeFile(`${PICTURES}/${folder}/${name.replace(/\W+/g, '-')}.png`, image, 'base64');
}
