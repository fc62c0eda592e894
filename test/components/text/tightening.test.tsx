import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as Q from 'quoin';
import { frameOf } from 'quoin/testing';
import { showInHost } from '../../support/in-host.tsx';

const WORDS = 'A quoin locks lines of type';

test('letters move closer only where that saves the text from being truncated', () => {
  const scene = (width, ...modifiers) => (
    <Q.Text modifiers={[Q.lineLimit(1), modifiers, Q.frame({ width })]}>{WORDS}</Q.Text>
  );
  const { rerender } = showInHost(scene(350));
  const read = () => [
    frameOf(screen.getByText(WORDS)).width,
    document.querySelector('.quoin-truncated') !== null,
  ];
  const [whole] = read();
  const after = (...settings) => (rerender(scene(...settings)), read());
  expect(after(350, Q.allowsTightening())).toEqual([whole, false]);
  expect(after(whole - 8)[1]).toBe(true);
  expect(after(whole - 8, Q.allowsTightening())[1]).toBe(false);
  expect(after(whole - 8, Q.allowsTightening(false), Q.allowsTightening())[1]).toBe(true);
  expect(after(whole - 40, Q.allowsTightening())).toEqual(after(whole - 40));
});
