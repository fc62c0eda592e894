import type { PaintedRun } from '../display/index.js';
import { Font, subsetOf, toWoff, variantOf, type Face } from '../text/index.js';
import { BoundedCache, hashOf, nodeModule } from '../values/index.js';

/** An `@font-face` rule with its file in it. Equal rules have equal names. */
export interface FontRule {
  readonly name: string;
  readonly css: string;
}

interface FaceUse {
  readonly codePoints: Set<number>;
  readonly features: Set<string>;
}

/** Every subset has these, so that most pages share one, and a field can show what is typed. */
const ASCII = Array.from({ length: 0x7f - 0x20 }, (_, index) => 0x20 + index);

const rules = new WeakMap<Face, BoundedCache<string, FontRule>>();
const RULES_KEPT = 32;

function createRule(face: Face, key: string): FontRule {
  const [others, features] = JSON.parse(key) as [number[], string[]];
  const codePoints = [...ASCII, ...others].filter((each) => face.covers(each));
  // A server's own compression does little for base64, so the file is compressed first.
  const woff = toWoff(subsetOf(face, codePoints, features));
  const file = nodeModule('node:buffer')?.Buffer.from(woff).toString('base64') ?? '';
  const { minWeight, maxWeight, isItalic } = face.description;
  // As in a live Host, a static face claims every weight, or the browser would embolden it.
  const weights = minWeight < maxWeight ? `${minWeight} ${maxWeight}` : '1 1000';
  const descriptors = `font-weight:${weights};font-style:${isItalic ? 'italic' : 'normal'}`;
  const name = `quoin-font-${hashOf(descriptors + file)}`;
  return {
    name,
    css: `@font-face{font-family:${name};${descriptors};src:url(data:font/woff;base64,${file})}`,
  };
}

function ruleFor(face: Face, { codePoints, features }: FaceUse): FontRule {
  const known =
    rules.get(face) ?? new BoundedCache(RULES_KEPT, (key: string) => createRule(face, key));
  rules.set(face, known);
  return known.get(JSON.stringify([[...codePoints].sort((a, b) => a - b), [...features].sort()]));
}

/** Tags were checked to be four letters or digits. */
const settingsOf = (values: readonly (readonly [string, number])[]) =>
  [...new Map(values)].map(([tag, value]) => `'${tag}' ${value}`).join() || 'normal';

/** Finds out which characters of which faces some HTML shows, and embeds those. */
export class EmbeddedFonts {
  /** By the list of families that the painter writes. */
  private readonly fonts = new Map<string, { font: Font; faces: Set<Face>; seen: Set<string> }>();
  private readonly uses = new Map<Face, FaceUse>();

  add({ font, text }: PaintedRun): void {
    if (!(font instanceof Font)) return;
    const own = this.fonts.get(font.family) ?? { font, faces: new Set(), seen: new Set() };
    this.fonts.set(font.family, own);
    // The first face that has a space sets the height of a line.
    for (const character of ` ${text}`) {
      if (own.seen.has(character)) continue;
      own.seen.add(character);
      const codePoint = character.codePointAt(0) ?? 0;
      const face = font.faces.find((each) => each.covers(codePoint));
      if (!face) continue;
      own.faces.add(face);
      const use = this.uses.get(face) ?? { codePoints: new Set(), features: new Set() };
      this.uses.set(face, use);
      if (codePoint >= 0x7f) use.codePoints.add(codePoint);
      for (const [tag] of variantOf(face, font.settings).features) use.features.add(tag);
    }
  }

  /** Call once all text has been added. `declarationsFor` takes the place of a `font-family` that the painter wrote. */
  finish(): { rules: FontRule[]; declarationsFor: (family: string) => string } {
    const byFace = new Map([...this.uses].map(([face, use]) => [face, ruleFor(face, use)]));
    const declarationsFor = (family: string) => {
      const own = this.fonts.get(family);
      const system = family.split(', ').filter((name) => !name.startsWith('quoin-'));
      const faces = own?.font.faces.filter((face) => own.faces.has(face)) ?? [];
      const variants = own ? faces.map((face) => variantOf(face, own.font.settings)) : [];
      return [
        `font-family:${[...faces.map((face) => byFace.get(face)?.name), ...system].join()}`,
        `font-feature-settings:${settingsOf(variants.flatMap(({ features }) => features))}`,
        `font-variation-settings:${settingsOf(variants.flatMap(({ axes }) => axes))}`,
      ].join(';');
    };
    return { rules: [...byFace.values()], declarationsFor };
  }
}
