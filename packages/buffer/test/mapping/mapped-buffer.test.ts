import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MemoryConduit } from '../../src/index.js';
import { MappedBuffer } from '../../src/mapped.js';
import { FileConduit } from '../../src/node.js';
import { ioError, noise, same, script, tempPath, textOf, utf8 } from '../fixtures.js';

const supported = ['linux', 'darwin'].includes(process.platform) && ['x64', 'arm64'].includes(process.arch);

/** Runs in another process, where a crash is a failed test. */
const run = (path, source) =>
  execFileSync(process.execPath, script(`const path = ${JSON.stringify(path)}; ${source}`), {
    encoding: 'utf8',
  });

describe.skipIf(!supported)('MappedBuffer', () => {
  test('a second process sees a write at once, and its own write is seen here', () => {
    const path = tempPath('........');
    using mapped = MappedBuffer.open(path, { writable: true }).append('ping');
    const source = `const other = MappedBuffer.open(path, { writable: true });
      stdout().writeAll(other.take(4)); other.append('pong');`;
    expect(run(path, source)).toBe('ping');
    expect(mapped.flush().toString()).toBe('pong');
    expect(readFileSync(path, 'utf8')).toBe('pingpong');
  });

  test('any range shows exactly those bytes of the file', () => {
    const bytes = noise(70_000);
    using file = FileConduit.open(tempPath(bytes));
    fc.assert(
      fc.property(fc.nat(bytes.length), fc.nat(bytes.length), (a, b) => {
        const [offset, end] = [Math.min(a, b), Math.max(a, b)];
        using mapped = MappedBuffer.open(file, { offset, length: end - offset });
        expect(same(mapped.take(), bytes.subarray(offset, end))).toBe(true);
        expect(mapped.offset).toBe(end);
      }),
    );
    expect([file.isAlive, file.position]).toEqual([true, 0]);
  });

  test('every way of writing happens at the position', () => {
    const path = tempPath('..........');
    using mapped = MappedBuffer.open(path, { writable: true, offset: 1, length: 8 });
    mapped.append('a').produce((window) => window.fill(98, 0, 1) && 1);
    mapped.view.setUint8(mapped.reserve(1), 99);
    mapped.commit(1).fill(new MemoryConduit(utf8('d')));
    expect([mapped.seek(1, 'current'), mapped.writable, mapped.limit]).toEqual([5, 3, 8]);
    expect(() => mapped.append('wxyz')).toThrow(ioError('overflow', { path, offset: 6, wanted: 4 }));
    expect(() => mapped.append('w\ud800')).toThrow(ioError('encoding'));
    expect(mapped.toString()).toBe('...');
    expect([mapped.write(utf8('wxyz')), mapped.write(utf8('z'))]).toEqual([3, null]);
    expect(readFileSync(path, 'utf8')).toBe('.abcd.wxy.');
  });

  test('compact and clear do nothing, and its shape cannot be changed', () => {
    using mapped = MappedBuffer.open(tempPath('ab\ncd'), { writable: true });
    expect(mapped.next((window) => window.indexOf(10) + 1)).toBe(true);
    expect([mapped.compact().clear().position, mapped.drain(new MemoryConduit())]).toEqual([3, 2]);
    expect([mapped.seek(-5, 'end'), mapped.toString()]).toEqual([0, 'ab\ncd']);
    expect(() => mapped.seek(6)).toThrow(RangeError);
    expect(() => mapped.assign(new Uint8Array(1))).toThrow(TypeError);
    expect(() => mapped.grow(1)).toThrow(TypeError);
    expect(() => (mapped.limit = 1)).toThrow(TypeError);
    expect(() => (mapped.conduit = new MemoryConduit())).toThrow(TypeError);
  });

  test('an empty file maps', () => {
    using mapped = MappedBuffer.open(tempPath(''), { writable: true }).flush();
    expect([mapped.capacity, mapped.take(1), mapped.read(new Uint8Array(1))]).toEqual([0, null, null]);
  });

  test('read-only, the write methods throw', () => {
    using mapped = MappedBuffer.open(tempPath('abc'));
    const calls = {
      append: 'x',
      write: utf8('x'),
      reserve: 1,
      commit: 1,
      produce: () => 0,
      fill: new MemoryConduit(1),
    };
    for (const [method, argument] of Object.entries(calls))
      expect(() => mapped[method](argument)).toThrow('read-only');
    expect([mapped.writable, mapped.flush().toString()]).toEqual([0, 'abc']);
  });

  test('read-only, a write through a view neither crashes nor reaches the file', () => {
    const path = tempPath('abc');
    expect(run(path, 'stdout().writeAll(MappedBuffer.open(path).take().fill(120))')).toBe('xxx');
    expect(readFileSync(path, 'utf8')).toBe('abc');
  });

  test('closing empties every view, even under optimized code', () => {
    const source = `let sum = 0;
      for (let round = 0; round < 300; round++) {
        const mapped = MappedBuffer.open(path, { writable: true });
        const view = mapped.peek(1);
        const whole = new Uint8Array(mapped.bytes.buffer);
        for (let i = 0; i < 5000; i++) {
          if (i === 2500) mapped.close();
          sum += (view[0] ?? 0) + (whole[0] ?? 0);
          view[0] = 1;
        }
      }
      console.log(sum);`;
    expect(Number(run(tempPath('\x01'), source))).toBe(300 * 2500 * 2);
  });

  test('memory that was transferred away survives close', () => {
    const source = `const mapped = MappedBuffer.open(path);
      const stream = new ReadableStream({ type: 'bytes', start: (it) => it.enqueue(mapped.take()) });
      mapped.close();
      stdout().writeAll((await stream.getReader().read()).value.slice());`;
    expect(run(tempPath('abc'), source)).toBe('abc');
  });

  test('use after close is an error', () => {
    const path = tempPath('abc');
    const mapped = MappedBuffer.open(path, { writable: true });
    mapped.close();
    mapped.close();
    const calls = {
      take: undefined,
      ensure: 1,
      read: new Uint8Array(1),
      append: 'x',
      reserve: 0,
      seek: 0,
      flush: 0,
    };
    for (const [method, argument] of Object.entries(calls)) {
      expect(() => mapped[method](argument)).toThrow(ioError('closed', { path }));
    }
    expect([mapped.isAlive, mapped.bytes.length, mapped.view.byteLength]).toEqual([false, 0, 0]);
  });

  test.skipIf(!existsSync('/proc/self/maps'))('it is a mapping, and close removes it', () => {
    const path = tempPath('abc');
    const mapped = MappedBuffer.open(path);
    expect(readFileSync('/proc/self/maps', 'utf8')).toContain(path);
    mapped.close();
    expect(readFileSync('/proc/self/maps', 'utf8')).not.toContain(path);
  });

  test('FileConduit refuses to cut a file under its mapping', () => {
    const path = tempPath('abcdef');
    using file = FileConduit.open(path, 'r+');
    const mapped = MappedBuffer.open(path, { length: 4 });
    expect(() => file.truncate(3)).toThrow('close the MappedBuffer first');
    expect(() => FileConduit.open(path, 'w')).toThrow('close the MappedBuffer first');
    expect([file.truncate(4).size, mapped.toString()]).toEqual([4, 'abcd']);
    mapped.close();
    expect(file.truncate(0).size).toBe(0);
  });

  test('what cannot be mapped safely is refused', () => {
    const path = tempPath('abc');
    for (const range of [
      { offset: 4 },
      { offset: -1 },
      { length: 4 },
      { offset: 1, length: 3 },
      { length: 0.5 },
    ]) {
      expect(() => MappedBuffer.open(path, range)).toThrow(RangeError);
    }
    expect(() => MappedBuffer.open(dirname(path))).toThrow(ioError('unsupported'));
    using readOnly = FileConduit.open(path);
    expect(() => MappedBuffer.open(readOnly, { writable: true })).toThrow(
      ioError('system', { systemCode: 'EACCES', path }),
    );
  });

  test('over 4 GiB is refused with advice, and any 4 GiB of it can be mapped', () => {
    const path = tempPath('');
    truncateSync(path, 5 * 2 ** 30);
    expect(() => MappedBuffer.open(path)).toThrow('offset and length');
    const source = `const mapped = MappedBuffer.open(path, { writable: true, offset: 2 ** 30 });
      mapped.seek(-3, 'end'); mapped.append('end').skip(-3);
      stdout().writeAll(mapped.take()).writeAll(' ' + mapped.position); mapped.close();`;
    expect(run(path, source)).toBe(`end ${2 ** 32}`);
    using tail = MappedBuffer.open(path, { offset: 5 * 2 ** 30 - 3 });
    expect(textOf(tail.take())).toBe('end');
  });
});

test('another platform gets a clear error', () => {
  const { platform } = process;
  const path = tempPath('abc');
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  Object.defineProperty(process, 'platform', { value: 'win32' });
  expect(() => MappedBuffer.open(path)).toThrow('needs Linux or macOS on x64 or arm64, not win32');
});

test.skipIf(!supported)('a missing optional package is named', () => {
  const folder = dirname(tempPath());
  cpSync(new URL('../../dist', import.meta.url), folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, '{ "type": "module" }');
  const source = `for (const entry of ['mapped', 'gzip', 'encodings']) {
    await import('${pathToFileURL(folder).href}/' + entry + '.js')
      .then((it) => it.MappedBuffer.open('${folder}/package.json')).catch((error) => console.log(error.message));
  }`;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', source], {
    encoding: 'utf8',
    env: {},
  });
  expect(output).toMatch(/npm install koffi\n.*'fflate'.*\n.*'@exodus\/bytes'/);
});
