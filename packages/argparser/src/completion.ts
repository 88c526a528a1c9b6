export { completionScript, type Shell } from './shells/script.js';
