// Compares the pictures that the browser tests have kept, so run those in all three engines first.
import { readdirSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { PICTURES } from '../support/pictures.ts';
import { unlikePixels } from './unlike-pixels.ts';

/** Less than a bracket that faces the wrong way, or a letter's tail that is cut off. */
const MOST_UNLIKE = 24;

const read = (engine, file) => PNG.sync.read(readFileSync(`${PICTURES}/${engine}/${file}`));
const files = readdirSync(`${PICTURES}/chromium`).filter((file) => file.endsWith('.png'));

describe.each(files)('%s', (file) => {
  test.each(['firefox', 'webkit'])('looks in %s as in Chromium', (engine) => {
    expect(unlikePixels(read('chromium', file), read(engine, file))).toBeLessThanOrEqual(
      MOST_UNLIKE,
    );
  });
});
