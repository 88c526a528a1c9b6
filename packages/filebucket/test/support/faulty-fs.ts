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
  writeCalls: 0,
  readCalls: 0,
};

export function heal() {
  Object.assign(faults, { writeBudget: Infinity, maxTransfer: Infinity, failsReads: false });
  Object.assign(faults, { failsTruncate: false, code: 'ENOSPC' });
}

function systemError(code) {
  return Object.assign(new Error(`${code}: injected`), { code });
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
    const count = Math.min(length, faults.maxTransfer, faults.writeBudget);
    faults.writeBudget -= count;
    return fs.writeSync(fd, bytes, offset, count, position);
  }

  function ftruncateSync(fd, length) {
    if (faults.failsTruncate) throw systemError('EIO');
    fs.ftruncateSync(fd, length);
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
