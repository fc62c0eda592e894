import { Signal } from '../../values/index.js';

const installed = new Set<FontFace>();
const added = new Signal();

/** Gives a loaded font to this page, and to each other document that shows a Host. */
export function addPageFont(font: FontFace): void {
  installed.add(font);
  document.fonts.add(font);
  added.emit();
}

export function removePageFont(font: FontFace): void {
  installed.delete(font);
  document.fonts.delete(font);
}

/** Keeps a document, such as an iframe's, supplied. Returns the function that stops it. */
export function shareFontsWith(other: Document): () => void {
  const supply = () => {
    if (other !== document) for (const font of installed) other.fonts.add(font);
  };
  supply();
  return added.subscribe(supply);
}
