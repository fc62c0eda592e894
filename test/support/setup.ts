import '@testing-library/jest-dom/vitest';
import { cleanup } from '@testing-library/react';
import { afterAll, afterEach } from 'vitest';
import { keepConsoleSilent } from './console.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

keepConsoleSilent();
afterEach(cleanup);
// Work that React has scheduled outside `act` must not find the window gone.
afterAll(() => new Promise((resolve) => setTimeout(resolve, 10)));
