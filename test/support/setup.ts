import '@testing-library/jest-dom/vitest';
import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';
import { keepConsoleSilent } from './console.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

keepConsoleSilent();
afterEach(cleanup);
