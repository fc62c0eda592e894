import { loadEngine } from '../../../renderer/reconciler/index.js';
import {
  checkLength,
  fontKey,
  fontsSettled,
  loadGlyphTools,
  Paragraph,
  registeredFamilies,
  runStyleOf,
  typeset,
  type TextStyle,
} from '../../../renderer/text/index.js';
import {
  Check,
  Environment,
  ORIGIN,
  Path,
  show,
  UNSPECIFIED,
} from '../../../renderer/values/index.js';
import { withFont, type FontOptions } from '../font.js';
import { buildLayout } from './build-layout.js';

/**
 * The outlines of a string's glyphs, shaped and placed as in a Text at the origin. Emoji and
 * characters that only the system's fonts have leave a gap. The font is `'body'` by default.
 * @example const outline = await textPath('Quoin', { font: { size: 96, weight: 'bold' } });
 */
export async function textPath(
  text: string,
  options: { font?: TextStyle | FontOptions } = {},
): Promise<Path> {
  const check = new Check('textPath()');
  const given: unknown = text;
  if (typeof given !== 'string') throw check.error(`the text is ${show(text)}`, 'Pass a string.');
  let environment = withFont(
    new Environment(),
    check.options(options, ['font']).font ?? 'body',
    check,
  );
  const prepare = () => {
    const style = runStyleOf(environment);
    return new Paragraph(checkLength([{ text, style }], { check }), style);
  };
  await loadEngine();
  if (runStyleOf(environment).font.hasPageFont) {
    const font = environment.get(fontKey);
    check.warn(
      'page font',
      'a font of the page has no outlines to give, so the fallback is used',
      'Give its file to registerFont().',
    );
    environment = environment.with(fontKey, {
      ...font,
      families: font.families.filter((name) => registeredFamilies.has(name)),
    });
  }
  // Measuring is what asks for the faces that the characters need.
  prepare();
  await fontsSettled();
  const paragraph = prepare();
  await loadGlyphTools(paragraph.baseStyle.font.faces);
  const block = typeset(paragraph, UNSPECIFIED);
  const whole = new Path();
  for (const { path } of buildLayout(block, block.box, ORIGIN).flat(2)) {
    if (path) whole.addPath(path);
  }
  return whole;
}
