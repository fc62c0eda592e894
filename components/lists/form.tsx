import type { ReactElement } from 'react';
import { hasLabelColumnKey } from '../core/control-keys.js';
import { Modified } from '../core/modified.js';
import { modifier, type ContainerProps, type Modifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { sectionStyleKey } from '../scrolling/section.js';
import { ColumnsLayer } from './columns-layer.js';
import { formStyleKey, isInListKey, type FormStyle } from './keys.js';
import { Rows } from './list.js';
import { COLUMN_SECTIONS } from './section-styles.js';

export type FormProps = ContainerProps;

const inColumns = modifier('columns', (chain) => {
  chain.inherit(hasLabelColumnKey, true);
  chain.inherit(isInListKey, false);
  chain.inherit(sectionStyleKey, COLUMN_SECTIONS);
});

function Columns({ children }: ContainerProps): ReactElement {
  return useView('Form', [inColumns]).render(ColumnsLayer, undefined, children);
}

function StyledForm({ children }: ContainerProps): ReactElement {
  const style = useScope('<Form>').environment.get(formStyleKey);
  if (style === 'columns') return <Columns>{children}</Columns>;
  return (
    <Rows name="Form" style="grouped">
      {children}
    </Rows>
  );
}

/**
 * Holds controls, one to a row: as a grouped List does, or in columns under `formStyle('columns')`.
 * @example <Form><Section header="Sound"><Toggle label="Mute" value={isMuted} onChange={setIsMuted} /></Section></Form>
 */
export function Form({ modifiers, children }: FormProps): ReactElement {
  return (
    <Modified name="Form" modifiers={modifiers}>
      <StyledForm>{children}</StyledForm>
    </Modified>
  );
}

/**
 * Sets the look of the Forms in a view. The default is `'grouped'`. With `'columns'` the labels end
 * on one line and the controls start after it; such a Form hugs its rows and does not scroll.
 * @example <Form modifiers={[formStyle('columns')]}>…</Form>
 */
export const formStyle = (style: FormStyle): Modifier =>
  modifier('formStyle', (chain) => {
    chain.inherit(formStyleKey, chain.check.oneOf('the style', style, ['grouped', 'columns']));
  });
