import { useContext, type ReactElement } from 'react';
import { FormStatusContext, NOT_PENDING } from '../../renderer/reconciler/index.js';
import { hasLabelColumnKey } from '../core/control-keys.js';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import { defineModifier, modifier, type ContainerProps } from '../core/modifier.js';
import { isInListKey } from '../core/row-keys.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { ColumnsLayer } from './columns-layer.js';
import { formStyleKey, type FormStyle, sectionStyleKey } from './keys.js';
import { Rows } from './list.js';
import { COLUMN_SECTIONS } from './section-styles.js';
import { useSubmission, type SubmissionProps } from './submission.js';

export interface FormProps extends ContainerProps, SubmissionProps {}

const inColumns = modifier('columns', (chain) => {
  chain.inherit(hasLabelColumnKey, true);
  chain.inherit(isInListKey, false);
  chain.inherit(sectionStyleKey, COLUMN_SECTIONS);
});

function Columns({ children }: ContainerProps): ReactElement {
  return useView('Form', [inColumns]).render(ColumnsLayer, undefined, children);
}

function StyledForm({ children, isLazy }: ContainerProps & { isLazy: boolean }): ReactElement {
  const style = useScope('<Form>').environment.get(formStyleKey);
  if (style === 'columns') return <Columns>{children}</Columns>;
  return (
    <Rows name="Form" style="grouped" isLazy={isLazy}>
      {children}
    </Rows>
  );
}

/**
 * Holds controls, one to a row: as a grouped List does, or in columns under `formStyle('columns')`.
 * With `action` or `onSubmit` it is a real `<form>`.
 * @example <Form action={save}><TextField name="email" type="email" value={email} onChange={setEmail} /><Button type="submit">Save</Button></Form>
 * @example <Form><Section header="Sound"><Toggle label="Mute" value={isMuted} onChange={setIsMuted} /></Section></Form>
 */
export const Form = defineView(
  'Form',
  function Form({ modifiers, children, ...props }: FormProps): ReactElement {
    const { form, status } = useSubmission(
      props,
      useScope('<Form>').environment.checks.forView('Form'),
    );
    const outerStatus = useContext(FormStatusContext);
    // A control that is not built would not be submitted.
    const isLazy = form === undefined;
    return (
      <Modified name="Form" modifiers={[form, modifiers]}>
        <FormStatusContext value={status ?? (form ? NOT_PENDING : outerStatus)}>
          <StyledForm isLazy={isLazy}>{children}</StyledForm>
        </FormStatusContext>
      </Modified>
    );
  },
);

/**
 * Sets the look of the Forms in a view. The default is `'grouped'`. With `'columns'` the labels end
 * on one line and the controls start after it; such a Form hugs its rows and does not scroll.
 * @example <Form modifiers={[formStyle('columns')]}>…</Form>
 */
export const formStyle = defineModifier('formStyle', (chain, style: FormStyle) => {
  chain.inherit(formStyleKey, chain.check.oneOf('the style', style, ['grouped', 'columns']));
});
