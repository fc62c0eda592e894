import { useMemo, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { isA, isUrl, show, type Check } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { hidden } from '../effects/visibility.js';
import { Group } from '../groups/group.js';
import { asView } from '../text/text.js';
import { ImageLayer } from './image-layer.js';
import {
  imageLoaderKey,
  isBytes,
  loadImage,
  type CrossOrigin,
  type ImageSource,
} from './image-load.js';

const INTERPOLATIONS = ['none', 'low', 'medium', 'high'] as const;

export interface ImageProps extends ViewProps {
  /** A URL, a file's bytes, an `ImageBitmap`, a canvas or an `<img>`. For a picture in Node, also a path. */
  source: ImageSource | URL;
  /**
   * What is read out in place of the picture.
   * @default '', which marks a decoration
   */
  alt?: string;
  /**
   * Whether it stretches over what it is proposed. `scaledToFit()` then keeps its proportions.
   * @default false
   */
  resizable?: boolean;
  /**
   * A template keeps only its opacity, and takes the foreground style.
   * @default 'original'
   */
  renderingMode?: 'original' | 'template';
  /**
   * The picture's pixels in a point.
   * @default 1
   */
  scale?: number;
  /**
   * `'none'` keeps its pixels square when it is scaled, as for a QR code. The others all smooth them.
   * @default 'medium'
   */
  interpolation?: (typeof INTERPOLATIONS)[number];
  /** What shows while it loads. */
  placeholder?: ReactNode;
  /**
   * What shows if it cannot be loaded.
   * @default nothing, in the placeholder's place
   */
  failure?: ReactNode;
  /** Asks another site for leave to read the pixels, which `renderImage` needs. */
  crossOrigin?: CrossOrigin;
}

const KINDS = ['ImageBitmap', 'HTMLImageElement', 'HTMLCanvasElement', 'OffscreenCanvas'];

function toSource(source: ImageProps['source'], check: Check): ImageSource {
  if (isUrl(source)) return source.href;
  if (typeof source === 'string' || isBytes(source) || KINDS.some((kind) => isA(kind, source)))
    return source;
  throw check.error(
    `source is ${show(source)}`,
    'Pass a URL, bytes, an ImageBitmap, a canvas or an <img>.',
  );
}

function toScale(value: number | undefined, check: Check): number {
  const remedy = 'Pass a finite number above 0.';
  const scale = check.number('scale', value, remedy) ?? 1;
  if (scale > 0) return scale;
  check.warn('scale', `scale is ${scale}, so 1 is used`, remedy);
  return 1;
}

/**
 * A picture, at its own size unless it is `resizable`. Layout follows when it has loaded.
 * @example <Image source="/harbour.jpg" alt="The harbour" resizable modifiers={[scaledToFit()]} />
 */
export const Image = defineView('Image', function Image(props: ImageProps): ReactElement {
  const { crossOrigin, alt = '', renderingMode = 'original', interpolation = 'medium' } = props;
  const view = useView('Image', props.modifiers);
  const { check } = view;
  const source = toSource(props.source, check);
  if (crossOrigin) check.oneOf('crossOrigin', crossOrigin, ['anonymous', 'use-credentials']);
  if (typeof alt !== 'string') throw check.error(`alt is ${show(alt)}`, 'Pass a string.');
  const loader = view.environment.get(imageLoaderKey);
  const load = useMemo(
    () =>
      loader && (typeof source === 'string' || isBytes(source))
        ? loader(source, crossOrigin)
        : loadImage(source, crossOrigin),
    [source, crossOrigin, loader],
  );
  const status = useSyncExternalStore(load.subscribe, load.getStatus);
  const settings = {
    load,
    status,
    alt,
    scale: toScale(props.scale, check),
    isResizable: props.resizable ?? false,
    isPixelated: check.oneOf('interpolation', interpolation, INTERPOLATIONS) === 'none',
    mayFail: props.failure !== undefined,
    isTemplate:
      check.oneOf('renderingMode', renderingMode, ['original', 'template']) === 'template',
  };
  const placeholder = props.placeholder !== undefined && (
    <Group modifiers={[status === 'failed' && hidden()]}>{asView(props.placeholder)}</Group>
  );
  const standIns = {
    loaded: null,
    loading: placeholder,
    failed: asView(props.failure) ?? placeholder,
  };
  return view.render(ImageLayer, settings, standIns[status]);
});
