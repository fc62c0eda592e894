import { EnvironmentKey } from '../../renderer/environment/environment.js';

/** Whether the view is inside a row of a List or of a grouped Form. */
export const isInListKey = new EnvironmentKey(false);
