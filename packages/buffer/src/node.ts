export { toNodeStream } from './async/to-node-stream.js';
export {
  type DescriptorOptions,
  FileConduit,
  type FileFlags,
  type FileOptions,
} from './file/file-conduit.js';
export { stderr, stdin, stdout } from './file/standard-streams.js';
