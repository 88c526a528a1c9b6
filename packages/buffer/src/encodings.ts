export { getEncoding } from './text/legacy.js';
