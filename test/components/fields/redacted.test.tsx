import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { Bound } from '../../support/bound.tsx';
import { showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test.each([
    ['TextField', 'Secret'],
    ['TextEditor', 'Secret'],
    ['NumberField', 4711],
  ])('a redacted %s shows bars, and keeps its text out of the document', (name, initial) => {
    const view = (isActive) => (
      <Bound control={Q[name]} label="Note" initial={initial} modifiers={[Q.redacted(isActive)]} />
    );
    const { container, rerender } = showInHost(view(true), { painter });
    expect(screen.getByRole('textbox')).toHaveValue('');
    expect(container.innerHTML).not.toMatch(/Secret|4,711/);
    expect(screen.getByRole('img', { name: 'Loading' })).toBeInTheDocument();
    rerender(view(false));
    expect(screen.getByRole('textbox')).toHaveValue(initial.toLocaleString('en'));
    expect(screen.queryByRole('img')).toBeNull();
  });

  test('a redacted field is still edited and submitted, with its letters unseen', async () => {
    const log = [];
    const { user, container } = showInHost(
      <Bound
        control={Q.TextField}
        label="Note"
        name="note"
        initial="Secret"
        log={log}
        modifiers={[Q.redacted()]}
      />,
      { painter },
    );
    await user.type(screen.getByRole('textbox'), 's');
    expect(screen.getByRole('textbox').style.color).toBe('transparent');
    await user.tab();
    expect(log).toEqual(['Secrets']);
    expect([...container.querySelectorAll('[name=note]')].map(({ value }) => value)).toEqual([
      'Secrets',
    ]);
  });
});

test('a picture of a redacted field does not depend on its letters', async () => {
  const pictureOf = async (value) => {
    const field = (
      <Q.TextField value={value} modifiers={[Q.font({ design: 'monospaced' }), Q.redacted()]} />
    );
    return (await Q.renderImage(field, { width: 200, format: 'svg' })).text();
  };
  expect(await pictureOf('Secret')).toBe(await pictureOf('Public'));
  expect(await pictureOf('Secret')).not.toBe(await pictureOf('Sec'));
});
