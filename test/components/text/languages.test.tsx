import { render, screen } from '@testing-library/react';
import english from 'hyphen/en-us';
import german from 'hyphen/de';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { environment, Host, hyphenation, measureText, Text } from 'quoin';
import 'quoin/testing';
import { itemize } from '../../../renderer/text/shaping/itemize.ts';
import { directionsOf } from '../../../renderer/text/unicode/bidi.ts';
import { PAINTERS } from '../../support/views.tsx';

const linesOf = (text, width, ...modifiers) =>
  measureText(text, { width, modifiers }).lines.map((line) => line.text);
const locale = (tag) => environment('locale', tag);

describe.each(PAINTERS)('in the %s painter', (painter) => {
  const show = (lang, views) =>
    render(
      <div lang={lang}>
        <Host painter={painter}>{views}</Host>
      </div>,
    );

  test('the locale is the page’s, unless a Text has its own', () => {
    const Shown = () => <Text>{Q.useEnvironment('locale')}</Text>;
    const upper = Q.textCase('uppercase');
    show('tr_TR', [
      <Shown key={0} />,
      <Text key={1} modifiers={[upper]}>
        iletişim
      </Text>,
      <Text key={2} modifiers={[upper, locale('en')]}>
        mini
      </Text>,
      <Text key={3}>
        Bir <Text modifiers={[locale('fr')]}>mot</Text>
      </Text>,
    ]);
    const langOf = (text) => screen.getByText(text).closest('[lang]').lang;
    expect(['tr-TR', 'İLETİŞİM', 'MINI', 'mot'].map(langOf)).toEqual([
      'tr_TR',
      'tr_TR',
      'en',
      'fr',
    ]);
  });

  test('an app can replace the built-in words', () => {
    const inner = environment('strings', { increment: 'Mehr' });
    const outer = environment('strings', { decrement: 'Weniger', increment: 'Plus' });
    show(
      'de',
      <Q.Stepper label="Gäste" value={1} onChange={() => {}} modifiers={[inner, outer]} />,
    );
    expect(screen.getAllByRole('button', { name: /^(Mehr|Weniger)$/ })).toHaveLength(2);
  });

  test('hyphens are not part of what is copied', () => {
    show(
      'de',
      <Text modifiers={[hyphenation(german.hyphenateSync), Q.frame({ width: 80 })]}>
        Donaudampfschiff
      </Text>,
    );
    expect(screen.getByText('Donaudampfschiff')).toBeInTheDocument();
  });
});

describe('hyphenation', () => {
  const both = hyphenation({ de: german.hyphenateSync, 'en-US': english.hyphenateSync });

  test('is off by default, and follows the locale', () => {
    const text = 'Eine Geschwindigkeit';
    expect(linesOf(text, 140, locale('de'))).toEqual(['Eine', 'Geschwindigkeit']);
    expect(linesOf(text, 140, both, locale('de-CH'))).toEqual(['Eine Geschwin-', 'digkeit']);
    expect(linesOf(text, 140, both, locale('fr'))).toEqual(['Eine', 'Geschwindigkeit']);
    expect(linesOf(text, 140, hyphenation(null), both, locale('de'))).toEqual([
      'Eine',
      'Geschwindigkeit',
    ]);
  });

  test('leaves a line that needs none as wide as it was', () => {
    const width = (...modifiers) =>
      measureText('Effective AVATAR typography', { modifiers }).lines[0].width;
    expect(width(both, locale('en-US'))).toBeCloseTo(width(), 2);
  });

  test('takes a list of syllables, but no promise', () => {
    expect(
      linesOf(
        'a tomato',
        55,
        hyphenation(() => ['to', 'ma', 'to']),
      ),
    ).toEqual(['a to-', 'mato']);
    expect(() => linesOf('tomato', 50, hyphenation(english.hyphenate))).toThrow(
      'gave a promise for "tomato"',
    );
  });
});

test('Korean breaks between words only where it is known to be Korean', () => {
  expect(linesOf('한국어 문장입니다', 100, locale('ko'))).toEqual(['한국어', '문장입니다']);
  expect(linesOf('한국어 문장입니다', 100)).toEqual(['한국어 문장', '입니다']);
});

test('an isolate does not decide a direction, and each paragraph has its own', () => {
  expect(directionsOf('\u2068محمد\u2069 sent you a message.', false).isRightToLeft).toBe(false);
  expect([...directionsOf('שלום\nHello!', false).levels].join('')).toBe('11111000000');
  expect([...directionsOf('Hi\n12', true).baseLevels].join('')).toBe('000111');
});

test('the itemizer parts any two scripts', () => {
  const face = { covers: () => true };
  expect(itemize('აბ Աբ ሀሁ', [face], false).map(({ script }) => script)).toEqual([
    'Georgian',
    'Armenian',
    'Ethiopic',
  ]);
});

test.each([
  [locale('not a tag'), 'locale is "not a tag"'],
  [environment('strings', { okay: 'Gut' }), 'there is no option "okay"'],
  [environment('strings', { ok: 3 }), 'ok is 3. Pass a string.'],
  [hyphenation('de'), 'the argument is "de". Pass a function.'],
])('a wrong argument is named (%#)', (modifier, message) => {
  expect(() => linesOf('a', 10, modifier)).toThrow(message);
});
