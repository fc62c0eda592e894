export { Host, type HostProps } from './host/host.js';
export type { HostLength } from './host/settings.js';
export { ready } from './ready.js';
export type { Modifier, Modifiers, ViewProps } from '../components/core/modifier.js';

export * from '../components/animation/index.js';
export * from '../components/containers/index.js';
export * from '../components/controls/index.js';
export * from '../components/data/index.js';
export * from '../components/drawing/index.js';
export * from '../components/events/index.js';
export * from '../components/fonts/index.js';
export * from '../components/geometry/index.js';
export * from '../components/layout/index.js';
export * from '../components/scrolling/index.js';
export * from '../components/shapes/index.js';
export * from '../components/stacks/index.js';
export * from '../components/text/index.js';
export * from '../components/text-rendering/index.js';
