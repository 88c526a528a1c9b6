export { supervise, type Supervised } from './supervise.js';
