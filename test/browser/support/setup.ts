import { beforeEach } from 'vitest';

import { isChromium } from './engine.ts';
import { addLocatorActions } from './locator-actions.ts';

if (!isChromium) addLocatorActions();

// Real input arrives when it will, outside `act`.
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  document.body.style.margin = '0';
  // Scrolling chains out of the tests' frame, which would shift the mouse's coordinates.
  window.top.scrollTo(0, 0);
  scrollTo(0, 0);
});
