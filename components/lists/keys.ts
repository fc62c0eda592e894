import { EnvironmentKey } from '../../renderer/values/index.js';

/** Rows on cards, or from edge to edge under headers that stay in sight. */
export type ListStyle = 'grouped' | 'plain';

/** Rows on cards, or labels in one column and controls in another. */
export type FormStyle = 'grouped' | 'columns';

export const listStyleKey = new EnvironmentKey<ListStyle>('grouped');
export const formStyleKey = new EnvironmentKey<FormStyle>('grouped');

/** Whether the view is inside a row of a List or of a grouped Form. */
export const isInListKey = new EnvironmentKey(false);
