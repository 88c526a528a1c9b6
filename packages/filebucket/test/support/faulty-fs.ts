/** A stand-in for node:fs whose reads and writes fail, fall short or wait, on request. */

export const faults = {
  /** Bytes that writes may still move before they fail. */
  writeBudget: Infinity,
  /** The most bytes that one call moves. */
  maxTransfer: Infinity,
  failsReads: false,
  failsTruncate: false,
  code: 'ENOSPC',
  /** If set, asynchronous calls wait here until they are run. */
  queue: undefined,
  /** If set, the numbers of the file's pages that have been written. The disk has room for `maxPages`. */
  pages: undefined,
  maxPages: Infinity,
  writeCalls: 0,
  readCalls: 0,
};

export function heal() {
  Object.assign(faults, { writeBudget: Infinity, maxTransfer: Infinity, failsReads: false });
  Object.assign(faults, { failsTruncate: false, code: 'ENOSPC', maxPages: Infinity });
}

function systemError(code) {
  return Object.assign(new Error(`${code}: injected`), { code });
}

const PAGE = 4096;

/** As on a real disk, and unlike under `ulimit -f`, room goes to the pages that are written, wherever they are. */
function takePages(position, length) {
  const { pages, maxPages } = faults;
  for (let page = Math.floor(position / PAGE); page * PAGE < position + length; page++) {
    if (pages.has(page) || pages.size < maxPages) pages.add(page);
    else if (page * PAGE > position) return page * PAGE - position;
    else throw systemError('ENOSPC');
  }
  return length;
}

export function withFaults(fs) {
  function readSync(fd, bytes, offset, length, position) {
    faults.readCalls++;
    if (faults.failsReads) throw systemError('EIO');
    return fs.readSync(fd, bytes, offset, Math.min(length, faults.maxTransfer), position);
  }

  function writeSync(fd, bytes, offset, length, position) {
    faults.writeCalls++;
    if (faults.writeBudget === 0) throw systemError(faults.code);
    let count = Math.min(length, faults.maxTransfer, faults.writeBudget);
    if (faults.pages) count = takePages(position, count);
    faults.writeBudget -= count;
    return fs.writeSync(fd, bytes, offset, count, position);
  }

  function ftruncateSync(fd, length) {
    if (faults.failsTruncate) throw systemError('EIO');
    fs.ftruncateSync(fd, length);
    for (const page of faults.pages ?? []) if (page * PAGE >= length) faults.pages.delete(page);
  }

  const later = (call) => (fd, bytes, offset, length, position, done) => {
    const run = () => {
      let count;
      try {
        count = call(fd, bytes, offset, length, position);
      } catch (error) {
        return done(error, 0);
      }
      return done(null, count);
    };
    if (faults.queue) faults.queue.push(run);
    else setImmediate(run);
  };

  return { ...fs, readSync, writeSync, ftruncateSync, read: later(readSync), write: later(writeSync) };
}
