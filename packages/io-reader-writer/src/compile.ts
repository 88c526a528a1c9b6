export { compile } from './compiler/compile.js';
