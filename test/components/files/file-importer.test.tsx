import { Host, Text, fileImporter } from 'quoin';
import { act, fireEvent, render } from '@testing-library/react';
import 'quoin/testing';
import { StrictMode } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { takeMessages } from '../../support/console.ts';

const fileInput = () => document.querySelector('input[type=file]');

/** Mounts an importer that is presented. As in a browser, each click opens one picker. */
async function showImporter({ clicks }) {
  HTMLInputElement.prototype.showPicker = () => {
    if (clicks-- <= 0) throw new DOMException('', 'NotAllowedError');
  };
  onTestFinished(() => delete HTMLInputElement.prototype.showPicker);
  const options = { isPresented: true, onDismiss: vi.fn(), onCompletion: vi.fn() };
  const view = (isShown) => (
    <StrictMode>
      <Host width={360}>
        <StrictMode>
          {isShown && <Text modifiers={[fileImporter(options)]}>Import</Text>}
        </StrictMode>
      </Host>
    </StrictMode>
  );
  const { rerender } = render(view(false));
  const show = (isShown) => act(async () => rerender(view(isShown)));
  await show(true);
  return { ...options, show };
}

test('under StrictMode, one that mounts presented gets its file', async () => {
  const { onDismiss, onCompletion } = await showImporter({ clicks: 1 });
  expect(onDismiss).not.toHaveBeenCalled();
  const file = new File(['a'], 'a.txt');
  fireEvent.change(fileInput(), { target: { files: [file] } });
  expect(onCompletion.mock.calls).toEqual([[[file]]]);
  expect(onDismiss).toHaveBeenCalledOnce();
});

test('its input goes when its view does', async () => {
  const { show } = await showImporter({ clicks: 1 });
  await show(false);
  expect(fileInput()).toBeNull();
});

test('without a click it warns in its own name, and is dismissed', async () => {
  const { onDismiss } = await showImporter({ clicks: 0 });
  expect(takeMessages().join()).toMatch(/<Text> fileImporter\(\): the browser opens/);
  expect(onDismiss).toHaveBeenCalledOnce();
});
