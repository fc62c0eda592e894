import { beforeEach } from 'vitest';

// Real input arrives when it will, outside `act`.
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  document.body.style.margin = '0';
  // Scrolling chains out of the tests' frame, which would shift the mouse's coordinates.
  window.top.scrollTo(0, 0);
  scrollTo(0, 0);
});
