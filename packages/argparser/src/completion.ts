export { completionScript, completionScriptAsync, type Shell } from './shells/script.js';
