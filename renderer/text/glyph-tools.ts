import type { PaintFont } from '../display/index.js';
import { Download, whenOnline } from '../values/index.js';
import type { Face } from './fonts/face.js';
import { announceFontChange, trackFontLoad } from './fonts/font-changes.js';
import { Font } from './fonts/font.js';
import type { Bytes } from './fonts/sfnt.js';

type GlyphTools = typeof import('./shaping/harfbuzz.js') & typeof import('./fonts/outlines.js');

let tools: GlyphTools | undefined;
const download = new Download(async (): Promise<GlyphTools> => {
  const [shaping, outlines] = await Promise.all([
    import('./shaping/harfbuzz.js'),
    import('./fonts/outlines.js'),
  ]);
  return { ...shaping, ...outlines };
});
const installing = new Map<Face, Promise<void>>();
const requested = new WeakSet<Font>();

async function install({ harfBuzz }: GlyphTools, face: Face, bytes: Bytes): Promise<void> {
  // If that file does not come, the decoder for the one at hand may.
  const readable = await face.options.fetchReadable?.().catch(() => undefined);
  await harfBuzz.install(face, readable ?? bytes);
}

/** Loads HarfBuzz, which only code that handles single glyphs needs. */
export async function loadGlyphTools(faces: readonly Face[] = []): Promise<GlyphTools> {
  const loaded = (tools = await download.now());
  const installs = faces.map((face) => {
    if (face.bytes && !loaded.harfBuzz.has(face) && !installing.has(face)) {
      installing.set(face, install(loaded, face, face.bytes));
    }
    return installing.get(face) ?? Promise.resolve();
  });
  await Promise.all(installs);
  return loaded;
}

/** The tools, if they are ready for this font. If not they start to load, and layout follows. */
export function glyphToolsFor(font: Font): GlyphTools | undefined {
  font.readFiles();
  if (font.faces.some(({ options }) => options.unread)) return undefined;
  if (font.faces.every((face) => tools?.harfBuzz.has(face))) return tools;
  if (!requested.has(font)) request(font);
  return undefined;
}

function request(font: Font): void {
  requested.add(font);
  const loading = download.soon().then(
    () => loadGlyphTools(font.faces).then(announceFontChange),
    (error: unknown) => {
      requested.delete(font);
      whenOnline(() => glyphToolsFor(font));
      throw error;
    },
  );
  trackFontLoad(loading);
}

type Outliner = typeof import('./fonts/run-outlines.js');

let outlining: Outliner | undefined;

/** Loads what turns runs in some fonts into outlines, which only a picture needs. */
export async function loadOutliner(fonts: readonly PaintFont[] = []): Promise<void> {
  const faces = new Set(fonts.flatMap((font) => (font instanceof Font ? font.faces : [])));
  await loadGlyphTools([...faces]);
  outlining ??= await import('./fonts/run-outlines.js');
}

export function outliner(): Outliner {
  if (outlining) return outlining;
  throw new Error('Quoin: a picture was made before the fonts had loaded. Make it inside a test.');
}
