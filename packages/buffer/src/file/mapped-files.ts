/**
 * How much of each file this thread has mapped. Touching a mapped page past the end of its file kills the
 * process, so FileConduit asks here before it shortens one.
 */
import type { Named } from '../conduit/channel.js';
import { IOError } from '../io-error.js';

interface FileIdentity {
  dev: bigint;
  ino: bigint;
}

const claims = /* @__PURE__ */ new Set<FileIdentity & { end: number }>();

/** Protects the first `end` bytes of a file until the returned function is called. */
export function claimFile({ dev, ino }: FileIdentity, end: number): () => void {
  const claim = { dev, ino, end };
  claims.add(claim);
  return () => claims.delete(claim);
}

/** Throws if cutting the file to `size` would cut a mapping. `identify` is called only if there are any. */
export function assertMayCut(
  { name, path }: Named,
  size: number,
  identify: () => FileIdentity | undefined,
): void {
  const file = claims.size > 0 ? identify() : undefined;
  if (!file) return;
  for (const { dev, ino, end } of claims) {
    if (dev !== file.dev || ino !== file.ino || end <= size) continue;
    const message = `${name}: cannot truncate to ${size} bytes while ${end} are mapped; close the MappedBuffer first`;
    throw new IOError('unsupported', message, { path });
  }
}
