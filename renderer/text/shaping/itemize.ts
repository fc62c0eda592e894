import { unicodeScript } from 'unicode-script';
import { graphemeEnds } from '../../values/index.js';
import type { Face } from '../fonts/face.js';
import { embeddingLevels, inVisualOrder } from '../unicode/bidi.js';
import { isEmoji, isInvisible } from '../unicode/characters.js';

/** Characters of one face, script and direction. Without a face, it is one grapheme. */
export interface ShapingItem {
  readonly face: Face | undefined;
  readonly start: number;
  end: number;
  readonly level: number;
  script: string | undefined;
}

/** Spaces, digits and punctuation have none, and go with their neighbours. */
function scriptOf(grapheme: string): string | undefined {
  const script = unicodeScript(grapheme.codePointAt(0) ?? 0);
  if (script === 'Common' || script === 'Inherited') return undefined;
  // OpenType has one tag for both kinds of kana.
  return script === 'Katakana' ? 'Hiragana' : script;
}

const GRINNING_FACE = 0x1f600;
/** No character stands for more than a letter and three marks. */
const MOST_PARTS_JOINED = 4;

/** A shaper joins a letter and its marks, or takes them apart, to stay within a face. */
function spellingsOf(grapheme: string): string[] {
  const parts = Array.from(grapheme.normalize('NFD'));
  const partlyJoined = parts.slice(0, MOST_PARTS_JOINED).map((_, index) => {
    const joined = parts
      .slice(0, index + 1)
      .join('')
      .normalize();
    return joined + parts.slice(index + 1).join('');
  });
  return [grapheme.normalize(), ...partlyJoined];
}

function faceFor(grapheme: string, faces: readonly Face[]): Face | undefined {
  const has = (face: Face, text: string) =>
    Array.from(text).every((each) => face.covers(each.codePointAt(0) ?? 0) || isInvisible(each));
  // Text fonts have a plain heart or arrow, but an emoji must come from a font of emoji.
  const candidates = isEmoji(grapheme)
    ? faces.filter((face) => face.description.isColored ?? face.covers(GRINNING_FACE))
    : faces;
  return candidates.find(
    (face) => has(face, grapheme) || spellingsOf(grapheme).some((each) => has(face, each)),
  );
}

/** Cuts a text into what can be shaped in one go, as a browser does, from left to right. */
export function itemize(text: string, faces: readonly Face[], isRightToLeft: boolean) {
  const levels = embeddingLevels(text, isRightToLeft);
  const items: ShapingItem[] = [];
  let start = 0;
  for (const end of graphemeEnds(text)) {
    const grapheme = text.slice(start, end);
    const last = items.at(-1);
    const face = last?.face && isInvisible(grapheme) ? last.face : faceFor(grapheme, faces);
    const [level, script] = [levels?.[start] ?? 0, scriptOf(grapheme)];
    const isSameScript = script === undefined || (last?.script ?? script) === script;
    if (face && last?.face === face && last.level === level && isSameScript) {
      last.end = end;
      last.script ??= script;
    } else items.push({ face, start, end, level, script });
    start = end;
  }
  return inVisualOrder(items);
}
