export { LineBreaker } from 'linebreak';
