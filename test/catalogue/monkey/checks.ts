// Each check is given a step and the screens before and after it, and returns what is wrong, if anything.

export const noPageError = ({ errors }) =>
  errors.length > 0 && `The page had an error: ${errors.join('\n')}`;

export function keepsFocus({ step, before, after }) {
  if (step.kind !== 'key' && step.kind !== 'type') return false;
  const leavesPage = step.kind === 'key' && step.key === before.keyThatLeaves;
  return (
    before.focus &&
    !after.focus &&
    !leavesPage &&
    `The focus fell from ${before.focus} to the body.`
  );
}

export function nothingBlocked({ after: { isPresenting, inert, locks } }) {
  if (isPresenting) return false;
  if (inert.length > 0) return `Nothing is presented, but ${inert.join(', ')} is inert.`;
  return locks.length > 0 && `Nothing is presented, but ${locks.join(', ')} locks scrolling.`;
}

const MOVING_KEY = /Tab|Arrow|Home|End|Page/;

/** Whether a step could be the user's way to edit, clear or send a field's text. */
function mayEdit({ step: { kind, key, target }, before, after }, field) {
  if (kind === 'type') return field === before.focusedField;
  if (['resize', 'wheel', 'wait'].includes(kind)) return false;
  // At another address, a field of the same name is another field.
  if (before.address !== after.address) return true;
  if (kind === 'key') return !MOVING_KEY.test(key);
  // A drag may move selected text.
  return kind === 'drag' || !(target?.isField || target?.isTab);
}

export function keepsText({ step, before, after, typed }) {
  const field = before.focusedField;
  if (step.kind === 'type' && !after.texts[field]?.includes(step.text))
    return `“${step.text}” was typed in ${field}, which holds “${after.texts[field] ?? ''}”.`;
  if (step.kind === 'resize' && typed.has(field) && !(field in after.texts))
    return `${field} was in use and held “${typed.get(field)}”, and is gone.`;
  for (const [name, text] of typed) {
    if (
      name in after.texts &&
      after.texts[name] !== text &&
      !mayEdit({ step, before, after }, name)
    )
      return `${name} held “${text}”, and now holds “${after.texts[name]}”.`;
  }
  return false;
}

/** Brings `typed`, the text of each field that has been typed in, up to date after a sound step. */
export function rememberText({ step, before, after, typed }) {
  if (step.kind === 'type') typed.set(before.focusedField, '');
  for (const name of typed.keys()) {
    if (name in after.texts) typed.set(name, after.texts[name]);
    // A field that has gone may come back as a new one, but a hidden tab keeps its own.
    else if (name in before.texts && !step.target?.isTab) typed.delete(name);
  }
}

export const CHECKS = [noPageError, keepsFocus, nothingBlocked, keepsText];
