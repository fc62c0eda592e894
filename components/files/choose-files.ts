import { Layer } from '../../renderer/layout/index.js';
import { listen, type Check } from '../../renderer/values/index.js';
import { pageOf } from './page-of.js';

export interface FileChoice {
  /** As the `accept` attribute of an input has it. */
  readonly accept: string;
  readonly multiple: boolean;
}

/**
 * Opens the browser's picker for the page that a layer is in. `onEnd` gets no files if the user
 * cancels. Returns the function that stops listening.
 */
export function chooseFiles(
  layer: Layer | undefined,
  choice: FileChoice,
  check: Check,
  onEnd: (files: File[]) => void,
): () => void {
  const page = pageOf(layer);
  if (!page) return () => undefined;
  const input = Object.assign(page.createElement('input'), choice, { type: 'file', hidden: true });
  const end = () => {
    stop();
    onEnd([...(input.files ?? [])]);
  };
  const stopListening = listen(input, { change: end, cancel: end });
  const stop = () => {
    stopListening();
    input.remove();
  };
  // iOS forgets an input that is not in the page while its picker is open.
  page.body.append(input);
  try {
    if ('showPicker' in (input as object)) input.showPicker();
    else input.click();
  } catch {
    const problem = 'the browser opens its file picker only just after a click or a key';
    check.warn('activation', problem, 'Present it from a handler such as onPress.');
    end();
  }
  return stop;
}
