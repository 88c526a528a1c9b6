const FIRST_CAPACITY = 16 * 1024;

/**
 * Reads a file in Node, and stops as soon as it has more than `maxBytes`. The size is not asked for first,
 * since a pipe or a device has none. `fs` is fetched, not imported, so that the package loads in a browser.
 */
export function readFile(path: string, maxBytes: number): Uint8Array {
  const fs = typeof process === 'undefined' ? undefined : process.getBuiltinModule?.('fs');
  if (!fs) throw new Error('there is no file system here; set responseFiles.read');

  const descriptor = fs.openSync(path, 'r');
  try {
    let bytes = new Uint8Array(FIRST_CAPACITY);
    let length = 0;
    while (length <= maxBytes) {
      if (length === bytes.length) {
        const larger = new Uint8Array(Math.min(2 * length, maxBytes + 1));
        larger.set(bytes);
        bytes = larger;
      }
      const byteCount = fs.readSync(descriptor, bytes.subarray(length));
      if (byteCount === 0) break;
      length += byteCount;
    }
    return bytes.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}
