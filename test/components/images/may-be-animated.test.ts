import { expect, test } from 'vitest';
import { mayBeAnimated } from '../../../components/images/may-be-animated.ts';

const STILL = btoa('\x89PNG\r\n\x1a\n IDAT');
const MOVING = btoa('\x89PNG\r\n\x1a\n acTL');

test.each([
  ['/photo.jpg?size=2', false],
  ['/photo.png', true],
  [`data:image/png;base64,${STILL}`, false],
  [`data:image/png;base64,${MOVING}`, true],
  [`data:image/png; BASE64,${MOVING}`, true],
  [`data:image/png;base64,${encodeURIComponent(STILL)}#top`, false],
  ['data:image/png,%89PNG%FFIDAT', false],
  [`data:image/png;base64,${btoa('GIF89a')}`, true],
  [`data:image/jpeg;base64,${btoa('\xff\xd8 ANIM')}`, false],
  [`data:image/webp;base64,${btoa('RIFF ANIM')}`, true],
  ['data:image/svg+xml,<svg width="100%"/>', false],
  ['data:image/svg+xml,<svg width="100%">%3Canimate/></svg>', true],
  ['data:image/png;base64,!', true],
])('%s: %s', (url, expected) => expect(mayBeAnimated(url)).toBe(expected));
