import type { Duplex } from 'node:stream';
import type { AsyncConduit } from './async-conduit.js';

/**
 * The conduit as a Node stream, readable and writable as the conduit is. Destroying the stream closes the
 * conduit, or with an error aborts it.
 */
export function toNodeStream(conduit: AsyncConduit): Duplex {
  const { Duplex } = process.getBuiltinModule('node:stream');
  // Duplex takes these two options, but its declared type leaves them out.
  const sides = { readable: conduit.canRead, writable: conduit.canWrite };
  return new Duplex({
    ...sides,
    read() {
      conduit.readChunk().then(
        (chunk) => this.push(chunk),
        (error: Error) => this.destroy(error),
      );
    },
    write(chunk: Uint8Array, _encoding, done) {
      conduit.write(chunk).then(() => done(), done);
    },
    final(done) {
      conduit.end().then(() => done(), done);
    },
    destroy(error, done) {
      if (error) conduit.abort(error);
      conduit.close().then(() => done(error), done);
    },
  });
}
