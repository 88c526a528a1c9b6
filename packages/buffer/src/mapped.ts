export { MappedBuffer, type MappedBufferOptions } from './mapping/mapped-buffer.js';
