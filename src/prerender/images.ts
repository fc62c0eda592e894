import { modifier, type Modifier } from '../../components/core/modifier.js';
import {
  imageLoaderKey,
  type CrossOrigin,
  type Loading,
} from '../../components/images/image-load.js';
import { BoundedCache, nodeModule, publicFileAt, type Size } from '../../renderer/values/index.js';
import { isDataUrl } from '../pictures/data-url.js';
import { loadAtOnce } from '../pictures/file-load.js';

type Source = string | Uint8Array | ArrayBuffer;

const sizeOf = (source: Source): Size | null => {
  const { file } = loadAtOnce(source);
  return file ? { width: file.width, height: file.height } : null;
};

const publicSizes = new BoundedCache(1024, sizeOf);

/** No other server is asked, so only the size of data and of the app's own files is known. */
function describe(source: Source): { src: string | undefined; size: Size | null } {
  if (typeof source !== 'string') {
    const { file } = loadAtOnce(source);
    const data = file && nodeModule('node:buffer')?.Buffer.from(file.bytes).toString('base64');
    return { src: data && `data:${file.type};base64,${data}`, size: file ?? null };
  }
  const path = publicFileAt(source);
  return {
    src: source,
    size: path ? publicSizes.get(path) : isDataUrl(source) ? sizeOf(source) : null,
  };
}

/** What an Image knows of its source, with an object that says what its `<img>` would. */
function load(source: Source, crossOrigin?: CrossOrigin): Loading {
  const { src, size } = describe(source);
  const element = {
    tagName: 'IMG',
    src,
    crossOrigin,
    naturalWidth: size?.width ?? 0,
    naturalHeight: size?.height ?? 0,
  };
  return {
    picture: element as HTMLImageElement,
    arrival: undefined,
    problem: '',
    mayMove: false,
    getStatus: () => (size ? 'loaded' : 'loading'),
    subscribe: () => () => undefined,
  };
}

export const imagesOnServer: Modifier = modifier('images', (chain) =>
  chain.inherit(imageLoaderKey, load),
);
