/** The bucket against a Map, while the disk fails and asynchronous calls end in any order. */
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BlockSize, FileBucket } from '../../src/index.js';
import { faults, heal } from '../support/faulty-fs.js';
import { expectBytes, MODES, pattern } from '../support/fixtures.js';

vi.mock('node:fs', async (original) =>
  (await import('../support/faulty-fs.js')).withFaults(await original()),
);

const key = fc.constantFrom('', 'a', 'b', 'c', 'd', 'e', 'é', '€', '\ud800', 'long'.repeat(40));
const length = fc.oneof(
  fc.constantFrom(0, 1, 127, 128, 129, 512, 16_384, 16_385, 65_536),
  fc.nat(600),
  fc.nat(16_000),
  fc.nat(16_000),
  fc.nat(90_000),
);
const command = (weight, type, fields = {}) => ({
  weight,
  arbitrary: fc.record({ type: fc.constant(type), ...fields }),
});
const commands = fc.array(
  fc.oneof(
    command(30, 'put', { key, length }),
    command(12, 'putAsync', { key, length }),
    command(10, 'get', { key }),
    command(4, 'getInto', { key }),
    command(8, 'getAsync', { key }),
    command(10, 'remove', { key }),
    command(25, 'finishOne', { choice: fc.nat() }),
    command(5, 'compact'),
    command(1, 'clear'),
    command(4, 'checkAll'),
    command(5, 'limitWrites', { budget: fc.oneof(fc.constant(0), fc.nat(300), fc.nat(70_000)) }),
    command(3, 'fillDisk', { spare: fc.nat(3) }),
    command(1, 'breakDisk'),
    command(1, 'shortTransfers'),
    command(8, 'heal'),
  ),
  { maxLength: 250, size: 'max' },
);

const drain = () => new Promise((resolve) => setImmediate(resolve));
const isInjected = (error) => error.name === 'FileBucketError' && error.cause?.message.endsWith('injected');

class Trial {
  /** Every value that a key was given since it was last set for certain. The last that has not failed counts. */
  histories = new Map();
  settled = Promise.resolve();
  surprises = [];
  seed = 0;

  constructor(bucket, seen) {
    this.bucket = bucket;
    this.seen = seen;
  }

  expected(key) {
    return this.histories.get(key)?.findLast((version) => !version.hasFailed)?.value;
  }

  /** Runs `call`, which may only fail by an injected fault. */
  survives(name, call) {
    try {
      call();
      return true;
    } catch (error) {
      if (!isInjected(error)) throw error;
      this.seen.add(`${name} failed`);
      return false;
    }
  }

  track(name, promise, onFailure) {
    const settled = promise.catch((error) => {
      if (!isInjected(error)) this.surprises.push(error);
      this.seen.add(`${name} failed`);
      onFailure?.();
    });
    this.settled = this.settled.then(() => settled);
    return drain();
  }

  put({ key, length }) {
    const value = pattern(length, ++this.seed);
    if (this.survives('put', () => this.bucket.put(key, value))) this.histories.set(key, [{ value }]);
  }

  putAsync({ key, length }) {
    const version = { value: pattern(length, ++this.seed), hasFailed: false };
    this.histories.set(key, [...(this.histories.get(key) ?? []), version]);
    return this.track('putAsync', this.bucket.putAsync(key, version.value), () => (version.hasFailed = true));
  }

  get({ key }) {
    this.survives('get', () => expectBytes(this.bucket.get(key), this.expected(key)));
  }

  getInto({ key }) {
    this.survives('getInto', () => {
      const dst = new Uint8Array(90_000);
      const count = this.bucket.getInto(key, dst);
      expectBytes(count === undefined ? undefined : dst.subarray(0, count), this.expected(key));
    });
  }

  getAsync({ key }) {
    const expected = this.expected(key);
    return this.track(
      'getAsync',
      this.bucket.getAsync(key).then((actual) => expectBytes(actual, expected)),
    );
  }

  remove({ key }) {
    expect(this.bucket.remove(key)).toBe(this.expected(key) !== undefined);
    this.histories.delete(key);
  }

  finishOne({ choice }) {
    if (faults.queue.length > 0) faults.queue.splice(choice % faults.queue.length, 1)[0]();
    return drain();
  }

  compact() {
    this.survives('compact', () => this.bucket.compact());
  }

  clear() {
    this.survives('clear', () => this.bucket.clear());
    this.histories.clear();
  }

  checkAll() {
    const keys = [...this.histories.keys()].filter((key) => this.expected(key) !== undefined);
    expect(new Set(this.bucket.keys())).toEqual(new Set(keys));
    expect(this.bucket.size).toBe(keys.length);
    for (const key of keys) {
      expect(this.bucket.byteLengthOf(key)).toBe(this.expected(key).length);
      this.get({ key });
    }
    return keys;
  }

  limitWrites({ budget }) {
    faults.writeBudget = budget;
  }

  fillDisk({ spare }) {
    faults.maxPages = faults.pages.size + spare;
  }

  breakDisk() {
    Object.assign(faults, { writeBudget: 0, failsReads: true, failsTruncate: true, code: 'EIO' });
  }

  shortTransfers() {
    faults.maxTransfer = 3001;
  }

  heal() {
    heal();
  }

  /** On a sound disk everything is there, and no block has leaked. */
  async finish() {
    heal();
    while (faults.queue.length > 0) await this.finishOne({ choice: 0 });
    await this.settled;
    expect(this.surprises).toEqual([]);
    this.checkAll();
    this.bucket.compact();
    const { blockSize } = this.bucket;
    const blocks = this.checkAll().map((key) => Math.ceil(this.expected(key).length / blockSize));
    expect(this.bucket.byteLength).toBe(blocks.reduce((sum, count) => sum + count, 0) * blockSize);
  }
}

// Without checksums, nothing but the comparison stands between a fault and a wrong answer.
test.each(MODES.flatMap((mode) => [true, false].map((checksum) => ({ ...mode, checksum }))))(
  'agrees with a Map through failures (mapped: $mapped, checksum: $checksum)',
  async (options) => {
    const seen = new Set();
    const blockSize = fc.constantFrom(
      BlockSize.EighthK,
      BlockSize.HalfK,
      BlockSize.FourK,
      BlockSize.SixtyFourK,
    );
    const property = fc.asyncProperty(blockSize, fc.nat(1), commands, async (blockSize, reserve, steps) => {
      heal();
      Object.assign(faults, { queue: [], pages: new Set() });
      const bucket = new FileBucket({ ...options, blockSize, initialRecords: reserve * 100 });
      try {
        const trial = new Trial(bucket, seen);
        for (const step of steps) await trial[step.type](step);
        await trial.finish();
      } finally {
        bucket.close();
      }
    });
    await fc.assert(property, { seed: Number(options.mapped) * 2 + Number(options.checksum), numRuns: 150 });
    const failed = ['put', 'putAsync', 'get', 'getAsync', 'compact'].map((name) => `${name} failed`);
    expect([...seen]).toEqual(expect.arrayContaining(failed));
  },
);
