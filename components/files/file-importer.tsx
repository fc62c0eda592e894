import { useEffectEvent, useLayoutEffect, useRef } from 'react';
import { Check } from '../../renderer/values/index.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { useLayer } from '../core/relay.js';
import { checkPresentation, type PresentationOptions } from '../presentation/dialog.js';
import { Color } from '../shapes/color.js';
import { background } from '../styling/background.js';
import { chooseFiles, type FileChoice } from './choose-files.js';
import { checkContentTypes } from './content-types.js';

export interface FileImporterOptions extends PresentationOptions {
  /** Called with the chosen files, before `onDismiss`. It is not called if the user cancels. */
  onCompletion: (files: File[]) => void;
  /** MIME types and extensions, such as `'image/*'` or `'.csv'`. The user can still choose others. */
  allowedContentTypes?: readonly string[];
  /** @default false */
  allowsMultipleSelection?: boolean;
}

const OPTIONS = [
  'isPresented',
  'onDismiss',
  'onCompletion',
  'allowedContentTypes',
  'allowsMultipleSelection',
] as const;

interface ImporterProps {
  options: FileImporterOptions;
  choice: FileChoice;
  check: Check;
}

function Importer({ options, choice, check }: ImporterProps) {
  const [layer, marker] = useLayer();
  const open = useEffectEvent(() => chooseFiles(layer.current, choice, check, end));
  const end = useEffectEvent((files: File[]) => {
    if (files.length > 0) options.onCompletion(files);
    options.onDismiss();
  });
  const { isPresented } = options;
  const stop = useRef<() => void>(undefined);
  const isMounted = useRef(false);
  useLayoutEffect(() => {
    const close = () => {
      stop.current?.();
      stop.current = undefined;
    };
    isMounted.current = true;
    if (isPresented) stop.current ??= open();
    else close();
    // StrictMode runs this again at once, and a click opens a picker only one time.
    return () => {
      isMounted.current = false;
      queueMicrotask(() => isMounted.current || close());
    };
  }, [isPresented]);
  return <Color color="clear" modifiers={[marker]} />;
}

/**
 * Opens the browser's file picker when `isPresented` becomes true, which must follow a click or a key.
 * @example fileImporter({ isPresented, onDismiss, allowedContentTypes: ['.csv'], onCompletion: read })
 */
export const fileImporter = defineModifier(
  'fileImporter',
  (chain, options: FileImporterOptions) => {
    const { check } = chain;
    const { allowedContentTypes = [], allowsMultipleSelection = false } = check.options(
      options,
      OPTIONS,
    );
    checkPresentation(options, check);
    check.callback('onCompletion', options.onCompletion);
    const choice = {
      accept: checkContentTypes(allowedContentTypes, check).join(),
      multiple: toFlag('allowsMultipleSelection', allowsMultipleSelection, check),
    };
    chain.apply(background(<Importer options={options} choice={choice} check={check} />));
  },
);
