import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { script } from './fixtures.js';

test('loading the root entry touches no stream or text global', () => {
  const source = `const touched = [];
    for (const name of ['ReadableStream', 'WritableStream', 'TextDecoder', 'TextEncoder', 'AbortSignal']) {
      Object.defineProperty(globalThis, name, { get: () => touched.push(name) });
    }
    await import('${new URL('../dist/index.js', import.meta.url).href}');
    console.log(JSON.stringify(touched));`;
  expect(
    execFileSync(process.execPath, ['--input-type=module', '--eval', source], { encoding: 'utf8' }),
  ).toBe('[]\n');
});

const dist = (file) => new URL(`../dist/${file}`, import.meta.url);

test('the root entry is one module', () => {
  expect(readFileSync(dist('index.js'), 'utf8')).not.toMatch(/^import |^export .* from /m);
});

test('the built subpaths share the classes and encodings of the root', () => {
  const source = `import { Conduit, ConduitFilter, getEncoding, IOError } from '${dist('index.js').href}';
    import { GzipFilter } from '${dist('gzip.js').href}';
    import { getEncoding as getAny } from '${dist('encodings.js').href}';
    const thrown = (work) => { try { work(); } catch (error) { return error; } };
    const open = () => FileConduit.open(process.execPath);
    console.log([
      open() instanceof Conduit,
      new GzipFilter() instanceof ConduitFilter,
      MappedBuffer.prototype instanceof ByteBuffer,
      getAny('utf8') === getEncoding('utf8'),
      thrown(() => FileConduit.open('')) instanceof IOError,
      thrown(() => open().attach(new GzipFilter()).load()) instanceof IOError,
      thrown(() => getAny('koi8-r').encode('日')) instanceof IOError,
    ].join());`;
  expect(execFileSync(process.execPath, script(source), { encoding: 'utf8' })).toBe(
    `${Array(7).fill(true).join()}\n`,
  );
});
