// Jest waits for the function that a setup file exports.
export { loadForTests as default } from '../testing/load.js';
