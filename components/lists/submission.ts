// A named import of `useOptimistic` would fail on an old React before the version check could explain.
import * as React from 'react';
import {
  useImperativeHandle,
  useState,
  useTransition,
  type BaseSyntheticEvent,
  type Ref,
} from 'react';
import type { FormStatus } from 'react-dom';
import { callHandler } from '../../renderer/input/index.js';
import { withoutWaiting } from '../../renderer/reconciler/index.js';
import { Check } from '../../renderer/values/index.js';
import { element } from '../core/element.js';
import type { Modifier } from '../core/modifier.js';
import { safeHref } from '../core/open-url.js';

/** The browser's event, with the members that a handler written for react-dom expects. */
export type FormSubmitEvent = SubmitEvent &
  BaseSyntheticEvent<SubmitEvent, HTMLFormElement, HTMLFormElement>;

const forHandler = (event: SubmitEvent) =>
  Object.assign(event, {
    nativeEvent: event,
    isDefaultPrevented: () => event.defaultPrevented,
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else tells.
    isPropagationStopped: () => event.cancelBubble,
    persist: () => undefined,
  }) as FormSubmitEvent;

export interface SubmissionProps {
  /**
   * A function that is given the form's data and runs as a React action, or a URL to send it to.
   * With this or `onSubmit`, the Form is a real `<form>`.
   */
  action?: string | ((data: FormData) => void | Promise<void>);
  /** Called once the fields are valid, before `action`, which `event.preventDefault()` stops. */
  onSubmit?: (event: FormSubmitEvent) => unknown;
  /**
   * How the data goes to a URL.
   * @default 'get'
   */
  method?: 'get' | 'post';
  /**
   * Submits without the browser's validation, for a library that does its own.
   * @default false
   */
  noValidate?: boolean;
  /** For the `form` of a submit button that is outside it. */
  id?: string;
  /** The `<form>`, once it is painted. */
  ref?: Ref<HTMLFormElement>;
}

interface Submission {
  /** Makes a view the `<form>`. Left out where there is nothing to submit to. */
  readonly form: Modifier | undefined;
  /** Left out unless an action is running. */
  readonly status: FormStatus | undefined;
}

/** Submits as react-dom's `<form>` does, except that a form with no `action` never loads a page. */
export function useSubmission(props: SubmissionProps, check: Check): Submission {
  const { action, onSubmit, method, noValidate, id, ref } = props;
  const [, startAction] = useTransition();
  const [status, setStatus] = React.useOptimistic<FormStatus | undefined>(undefined);
  const [shown, setShown] = useState<HTMLElement | null>(null);
  const isForm = action !== undefined || onSubmit !== undefined;
  useImperativeHandle<HTMLElement | null, HTMLElement | null>(ref, () => (isForm ? shown : null), [
    isForm,
    shown,
  ]);
  if (!isForm) return { form: undefined, status };
  if (onSubmit !== undefined) check.callback('onSubmit', onSubmit);
  if (method !== undefined) check.oneOf('method', method, ['get', 'post']);
  const url = typeof action === 'string' ? safeHref(action, check) : undefined;
  if (typeof action !== 'string' && action !== undefined) check.callback('action', action);

  const submit = (event: SubmitEvent) => {
    const form = event.currentTarget as HTMLFormElement;
    if (event.target !== form) return;
    callHandler(onSubmit, forHandler(event));
    if (event.defaultPrevented || url !== undefined) return;
    event.preventDefault();
    if (typeof action !== 'function') return;
    const data = new FormData(form, event.submitter);
    startAction(async () => {
      setStatus({ pending: true, data, method: method ?? 'get', action });
      await action(data);
    });
  };
  const attributes = { id, action: url, method, novalidate: noValidate ? '' : undefined };
  const onWrite = (form: HTMLElement) => form === shown || withoutWaiting(() => setShown(form));
  return { form: element({ tag: 'form', attributes, on: { submit }, onWrite }), status };
}
