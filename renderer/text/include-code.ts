import * as designs from './fonts/bundled-designs.js';
import { designsCode } from './fonts/bundled.js';
import * as bidi from './unicode/bidi-algorithm.js';
import { bidiCode } from './unicode/bidi.js';
import * as lineBreaker from './unicode/line-breaker.js';
import { lineBreakCode } from './unicode/line-breaks.js';

/** For a function that must answer at once. A page that imports it has this code from the start. */
export function includeTextCode(): void {
  designsCode.loaded ??= designs;
  bidiCode.loaded ??= bidi;
  lineBreakCode.loaded ??= lineBreaker;
}
