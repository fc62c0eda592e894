import { createContext } from 'react';
import type { FormStatus } from 'react-dom';

export const NOT_PENDING: FormStatus = { pending: false, data: null, method: null, action: null };

/** What `useFormStatus` reads in a view. */
export const FormStatusContext = createContext<FormStatus>(NOT_PENDING);
