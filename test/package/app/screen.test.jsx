import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { frameOf } from 'quoin/testing';
import { afterEach, expect, test } from 'vitest';
import { Screen } from './screen.jsx';

afterEach(cleanup);

test.each(['dom', 'canvas'])('the button moves the column with the %s painter', (painter) => {
  render(<Screen painter={painter} />);
  const before = frameOf(screen.getByText('3.20')).x;
  fireEvent.click(screen.getByRole('button', { name: 'Add' }));
  expect(frameOf(screen.getByText('3.20')).x).toBeGreaterThan(before);
  expect(frameOf(screen.getByText('3.20')).x).toBeCloseTo(frameOf(screen.getByText('6.00')).x);
});
