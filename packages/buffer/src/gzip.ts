export { GzipFilter, type GzipOptions } from './compression/gzip-filter.js';
