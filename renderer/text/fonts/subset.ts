import binary from 'harfbuzzjs/dist/harfbuzz-subset.wasm?url&inline';
import { nodeModule } from '../../values/index.js';
import { harfBuzz } from '../shaping/harfbuzz.js';
import { decodeDataUrl } from './bundled-faces.js';
import type { Face } from './face.js';
import { tagNumber, type Bytes } from './sfnt.js';

/** The functions of HarfBuzz's subsetter. All that they take and give are numbers and pointers. */
type Subsetter = Record<
  | 'malloc'
  | 'free'
  | 'hb_blob_create'
  | 'hb_blob_destroy'
  | 'hb_blob_get_data'
  | 'hb_blob_get_length'
  | 'hb_face_create'
  | 'hb_face_destroy'
  | 'hb_face_reference_blob'
  | 'hb_set_add'
  | 'hb_subset_input_create_or_fail'
  | 'hb_subset_input_destroy'
  | 'hb_subset_input_set'
  | 'hb_subset_input_unicode_set'
  | 'hb_subset_or_fail',
  (...numbers: number[]) => number
> & { memory: WebAssembly.Memory };

const READ_ONLY = 1;
const FEATURE_SET = 6;

let subsetter: Subsetter | undefined;

function start(): Subsetter {
  const bytes = decodeDataUrl(binary);
  // The package's build has compressed it. See scripts/embed.
  const unpacked = bytes[0] === 0 ? bytes : (nodeModule('node:zlib')?.gunzipSync(bytes) as Bytes);
  return new WebAssembly.Instance(new WebAssembly.Module(unpacked)).exports as Subsetter;
}

/** In Node, a font file with some of a face's characters. It has the features that are on by default, and `features`. */
export function subsetOf(
  face: Face,
  codePoints: readonly number[],
  features: readonly string[],
): Bytes {
  const sfnt = harfBuzz.sfntOf(face);
  if (!sfnt) throw new Error(`Quoin: the font "${face.name}" was embedded before it had loaded.`);
  const hb = (subsetter ??= start());
  const file = hb.malloc(sfnt.length);
  new Uint8Array(hb.memory.buffer).set(sfnt, file);
  const blob = hb.hb_blob_create(file, sfnt.length, READ_ONLY, 0, 0);
  const whole = hb.hb_face_create(blob, 0);
  const input = hb.hb_subset_input_create_or_fail();
  for (const each of codePoints) hb.hb_set_add(hb.hb_subset_input_unicode_set(input), each);
  for (const tag of features)
    hb.hb_set_add(hb.hb_subset_input_set(input, FEATURE_SET), tagNumber(tag));
  const part = hb.hb_subset_or_fail(whole, input);
  const result = part && hb.hb_face_reference_blob(part);
  const [first, length] = result
    ? [hb.hb_blob_get_data(result, 0), hb.hb_blob_get_length(result)]
    : [0, 0];
  const bytes = new Uint8Array(hb.memory.buffer).slice(first, first + length);
  for (const each of [result, blob]) hb.hb_blob_destroy(each);
  for (const each of [part, whole]) hb.hb_face_destroy(each);
  hb.hb_subset_input_destroy(input);
  hb.free(file);
  // A font that HarfBuzz cannot cut down is taken whole.
  return length > 0 ? bytes : sfnt;
}
