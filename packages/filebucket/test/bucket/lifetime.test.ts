import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FileBucket } from '../../src/index.js';
import { expectBytes, failure, folder, open, outputOf, pattern, runModule } from '../support/fixtures.js';

test('close removes the file', () => {
  const bucket = open();
  expect(existsSync(bucket.path)).toBe(true);
  bucket.close();
  expect(existsSync(bucket.path)).toBe(false);
});

test('an existing file is replaced only with overwrite: true', () => {
  const path = join(folder(), 'precious');
  writeFileSync(path, 'data');
  const message = `${path} already exists; pass overwrite: true to replace it`;
  expect(() => new FileBucket({ path })).toThrow(failure('exists', { message }));
  expect(() => new FileBucket({ path, overwrite: true, blockSize: 3 })).toThrow(RangeError);
  expect(readFileSync(path, 'utf8')).toBe('data');
  open({ path, overwrite: true });
  expect(statSync(path).size).toBe(0);
});

test('a bucket whose path is taken over keeps its values, and leaves the new file alone', () => {
  const first = open();
  first.put('key', pattern(100_000));
  open({ path: first.path, overwrite: true }).put('key', pattern(100_000, 2));
  expectBytes(first.get('key'), pattern(100_000));
  first.close();
  expect(existsSync(first.path)).toBe(true);
});

test('a missing folder is named in the error', () => {
  const directory = join(folder(), 'missing');
  expect(() => new FileBucket({ directory })).toThrow(
    failure('io', { message: expect.stringContaining(directory) }),
  );
});

describe.skipIf(process.platform === 'win32')('on POSIX systems', () => {
  test('only the owner can read the file', () => {
    expect(statSync(open().path).mode & 0o777).toBe(0o600);
  });

  test('overwrite touches neither a link, nor its target, nor a folder', () => {
    const [target, link, directory] = ['target', 'link', 'directory'].map((name) => join(folder(), name));
    writeFileSync(target, 'data');
    symlinkSync(target, link);
    mkdirSync(directory);
    for (const path of [link, directory]) {
      expect(() => new FileBucket({ path, overwrite: true })).toThrow(failure('exists'));
    }
    expect(readFileSync(link, 'utf8')).toBe('data');
  });

  test('a temporary file has no name, so kill -9 leaves nothing', () => {
    const TMPDIR = folder();
    const source = `
      import { writeSync } from 'node:fs';
      import { FileBucket } from '@x/filebucket';
      const bucket = new FileBucket();
      bucket.put('key', new Uint8Array(1e6));
      writeSync(1, bucket.get('key').length + ' ' + bucket.path);
      process.kill(process.pid, 'SIGKILL');`;
    const { signal, stdout } = runModule(source, { env: { TMPDIR } });
    expect([signal, stdout, readdirSync(TMPDIR)]).toEqual(['SIGKILL', '1000000 undefined', []]);
  });

  test.each(['', 'process.exit(3)', 'throw new Error()'])(
    'a named file goes when the process ends: %j',
    (end) => {
      const directory = folder();
      const source = `
      import { readdirSync } from 'node:fs';
      import { FileBucket } from '@x/filebucket';
      process.chdir(${JSON.stringify(directory)});
      globalThis.bucket = new FileBucket({ path: 'relative' });
      console.log(readdirSync('.').join());
      process.chdir('/');
      ${end}`;
      expect([runModule(source).stdout, readdirSync(directory)]).toEqual(['relative\n', []]);
    },
  );

  test('a bucket that is collected closes and removes its file', () => {
    const source = `
      import { existsSync, readdirSync } from 'node:fs';
      import { setTimeout } from 'node:timers/promises';
      import { FileBucket } from '@x/filebucket';
      const path = ${JSON.stringify(join(folder(), 'forgotten'))};
      const descriptors = () => readdirSync('/dev/fd').length;
      (() => new FileBucket({ path }).put('key', 'value'))();
      const whileOpen = descriptors();
      for (let i = 0; i < 500 && existsSync(path); i++) gc(), await setTimeout(10);
      console.log(JSON.stringify([existsSync(path), whileOpen - descriptors()]));`;
    expect(outputOf(source, { flags: ['--expose-gc'] })).toEqual([false, 1]);
  });
});

test.skipIf(process.platform !== 'linux')(
  'a mapping ends with its bucket, whether closed or collected',
  () => {
    const source = `
    import { readFileSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import { FileBucket } from '@x/filebucket';
    const directory = ${JSON.stringify(folder())};
    const mappings = () => readFileSync('/proc/self/maps', 'utf8').split(directory).length - 1;
    const counts = [];
    (() => {
      const buckets = [0, 1].map(() => new FileBucket({ directory, mapped: true }));
      for (const bucket of buckets) {
        bucket.put('key', new Uint8Array(100_000));
        for (let i = 0; i < 100; i++) bucket.get('key');
      }
      counts.push(mappings());
      buckets[0].close();
      counts.push(mappings());
    })();
    for (let i = 0; i < 500 && mappings() > 0; i++) gc(), await setTimeout(10);
    console.log(JSON.stringify([...counts, mappings()]));`;
    expect(outputOf(source, { flags: ['--expose-gc'] })).toEqual([2, 1, 0]);
  },
);
