export { toNodeStream } from './async/to-node-stream.js';
export { type DescriptorOptions, FileConduit, type FileOptions } from './file/file-conduit.js';
export type { FileFlags } from './file/flags.js';
export { stderr, stdin, stdout } from './file/standard-streams.js';
