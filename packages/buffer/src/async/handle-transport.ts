import type { Transport } from './transport.js';

/** The part of a FileHandle of `node:fs/promises` that is used. */
export interface NodeFileHandle {
  readonly fd: number;
  read(bytes: Uint8Array, offset: number, length: number, position: null): Promise<{ bytesRead: number }>;
  writeFile(bytes: Uint8Array): Promise<void>;
}

const BLOCK_SIZE = 65_536;

/** Goes on from the handle's own position, and leaves it for its owner to close. */
export function handleTransport(handle: NodeFileHandle): Transport {
  let block: Uint8Array | undefined;
  let written = Promise.resolve();
  return {
    source: {
      lends: true,
      async pull() {
        block ??= new Uint8Array(BLOCK_SIZE);
        const { bytesRead } = await handle.read(block, 0, BLOCK_SIZE, null);
        return bytesRead === 0 ? null : block.subarray(0, bytesRead);
      },
      async cancel() {},
    },
    sink: {
      // Writes that overlap on one handle may land in any order.
      write: (chunk) => (written = written.then(() => handle.writeFile(chunk))),
      async end() {},
      abort() {},
    },
  };
}
