import bidiFactory, { type Bidi } from 'bidi-js';

let library: Bidi | undefined;

export const bidiAlgorithm = (): Bidi => (library ??= bidiFactory());
