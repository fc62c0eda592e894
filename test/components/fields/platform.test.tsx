import { act, screen } from '@testing-library/react';
import { useEffect, useRef } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Button, TextField } from 'quoin';
import { button, showInHost } from '../../support/in-host.tsx';
import { PAINTERS } from '../../support/views.tsx';

/** As Storybook does: to assign `focus` on any element then replaces it for all. */
function putAccessorOnFocus() {
  const original = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'focus');
  let focus = HTMLElement.prototype.focus;
  const set = vi.fn((next) => (focus = next));
  const accessor = { configurable: true, get: () => focus, set };
  Object.defineProperty(HTMLElement.prototype, 'focus', accessor);
  onTestFinished(() => Object.defineProperty(HTMLElement.prototype, 'focus', original));
  return set;
}

function FocusedAtOnce() {
  const ref = useRef(null);
  useEffect(() => ref.current.focus(), []);
  return <TextField ref={ref} label="Name" value="" />;
}

test.for(PAINTERS)('a field leaves the focus() of other elements alone (%s)', (painter) => {
  const set = putAccessorOnFocus();
  showInHost([<FocusedAtOnce key="field" />, <Button key="button">Save</Button>], { painter });
  expect(set).not.toHaveBeenCalled();
  expect(document.activeElement).toBe(screen.getByRole('textbox'));
  act(() => button('Save').focus());
  expect(document.activeElement).toBe(button('Save'));
});
