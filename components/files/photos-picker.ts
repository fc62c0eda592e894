import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useStyledButton } from '../buttons/button.js';
import { defineView } from '../core/define-view.js';
import { toFlag } from '../core/flag.js';
import type { ViewProps } from '../core/modifier.js';
import { useLayer } from '../core/relay.js';
import { useScope } from '../core/scope.js';
import { chooseFiles } from './choose-files.js';

export interface PhotosPickerProps extends ViewProps {
  /** Called with what the user has chosen. It is not called if the user cancels. */
  onChange: (files: File[]) => void;
  /** @default 'images' */
  matching?: 'images' | 'videos' | 'any';
  /** @default false */
  allowsMultipleSelection?: boolean;
  /** The button's label. */
  children?: ReactNode;
}

const ACCEPTED = { images: 'image/*', videos: 'video/*', any: 'image/*,video/*' };

/**
 * A button that opens the photo library on a phone, and the file picker elsewhere.
 * @example <PhotosPicker onChange={([photo]) => setPhoto(photo)}>Choose a Photo</PhotosPicker>
 */
export const PhotosPicker = defineView(
  'PhotosPicker',
  function PhotosPicker(props: PhotosPickerProps): ReactElement {
    const { onChange, matching = 'images', allowsMultipleSelection = false, children } = props;
    const check = useScope('<PhotosPicker>').environment.checks.forView('PhotosPicker');
    const [layer, marker] = useLayer();
    const stop = useRef<() => void>(undefined);
    const latest = useRef(check.callback('onChange', onChange));
    useLayoutEffect(() => {
      latest.current = onChange;
    });
    const choice = {
      accept: check.lookUp('matching', matching, ACCEPTED),
      multiple: toFlag('allowsMultipleSelection', allowsMultipleSelection, check),
    };
    // It goes on listening once the button has gone, as one in a menu does at its press.
    const onPress = () => {
      stop.current?.();
      stop.current = chooseFiles(
        layer.current,
        choice,
        check,
        (files) => files.length > 0 && latest.current(files),
      );
    };
    return useStyledButton('PhotosPicker', {
      onPress,
      children,
      modifiers: [marker, props.modifiers],
    });
  },
);
