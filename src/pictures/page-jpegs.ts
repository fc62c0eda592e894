import {
  isImageElement,
  type Frame,
  type ImageFile,
  type Item,
} from '../../renderer/display/index.js';
import { atRest, itemsIn, mapItems } from '../../renderer/picture/index.js';
import { readImageFile } from './image-file.js';

const addressOf = (item: Item) =>
  item.kind === 'image' && item.picture && isImageElement(item.picture)
    ? item.picture.currentSrc
    : undefined;

async function jpegAt(address: string): Promise<ImageFile | undefined> {
  try {
    const response = await fetch(address, { cache: 'force-cache' });
    if (response.headers.get('Content-Type') !== 'image/jpeg') return undefined;
    return readImageFile(await response.arrayBuffer());
  } catch {
    // Its pixels are stored instead, if the page may read those.
    return undefined;
  }
}

/** An image element gives only pixels, which take many times the room of their JPEG. So that is read again. */
export class PageJpegs {
  private readonly files = new Map<string | undefined, ImageFile | undefined>();

  async addTo(given: Frame): Promise<Frame> {
    const { files } = this;
    const { size, item } = atRest(given);
    for (const address of [...itemsIn(item)].map(addressOf))
      if (address && !files.has(address)) files.set(address, await jpegAt(address));
    const withFile = (each: Item) =>
      each.kind === 'image' ? { ...each, file: files.get(addressOf(each)) } : each;
    return { size, item: item && mapItems(item, withFile) };
  }
}
