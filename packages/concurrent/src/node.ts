export { type Composite, supervise, type Supervised } from './supervise.js';
