import { useRef, useState, type ComponentType, type ReactElement } from 'react';
import { PreferenceKey } from '../../renderer/layout/index.js';
import type { Chain } from '../core/chain.js';
import type { ContainerProps } from '../core/modifier.js';
import { useEnvironment } from '../environment/environment.js';
import { onPreferenceChange } from '../preferences/preference.js';
import type { SheetSizing } from './detents.js';
import type { PresentationOptions } from './dialog.js';
import { declare, Modal } from './presented.js';
import { resolvePresented, type AnyForm, type PresentedContent } from './presenting.js';

/** What a sheet, a popover and a cover all take, so that each can stand in for another. */
export interface FormProps extends ContainerProps {
  label: string;
  onDismiss: () => void;
  /** Only a sheet follows it. */
  sizing?: SheetSizing;
}

export type Form = ComponentType<FormProps>;

/** The form that content asks for at a compact width. `'none'` is the one that it has at any other. */
export const compactFormKey = new PreferenceKey<Form | 'none' | null>(
  'presentationCompactAdaptation',
  null,
  (first, next) => first ?? next,
);

interface Forms {
  regular: Form;
  /** Unless the content asks for another. */
  compact?: Form;
}

/** The form is settled when it opens. To change it later would mount the content anew, and lose what was typed. */
function Adapting({ regular, compact = regular, ...props }: Forms & FormProps): ReactElement {
  const isCompact = useEnvironment('horizontalSizeClass') === 'compact';
  const [Shown, setShown] = useState(() => (isCompact ? compact : regular));
  const isSettled = useRef(!isCompact);
  const listen = onPreferenceChange(compactFormKey, (asked) => {
    const form = asked === 'none' ? regular : (asked ?? Shown);
    if (!isSettled.current && form !== Shown) setShown(() => form);
    isSettled.current = true;
  });
  return <Shown {...props} modifiers={[listen]} />;
}

/** Has a view present content for as long as its options say. */
export function present(
  chain: Chain,
  content: PresentedContent,
  options: AnyForm<PresentationOptions>,
  props: Forms & Pick<FormProps, 'label' | 'sizing'>,
): void {
  const { isPresented, key, view } = resolvePresented(content, options, chain.check);
  declare(
    chain,
    <Modal isPresented={isPresented}>
      <Adapting key={key} {...props} onDismiss={options.onDismiss}>
        {view}
      </Adapting>
    </Modal>,
  );
}
