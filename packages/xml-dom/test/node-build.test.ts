/** Node has a build of its own, which loads its parts late and holds a copy of @x/buffer. Each test is a new process. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const folder = new URL('..', import.meta.url);
const core = readFileSync(new URL('dist/node/index.js', folder), 'utf8');

/** The value of `expression`, and the parts that have been loaded once it is known. */
function run(expression, ...flags) {
  const program = `
    import { createRequire } from 'node:module';
    import { basename } from 'node:path';
    import { PassThrough } from 'node:stream';
    import * as io from '@x/buffer';
    import * as x from '@x/xml-dom';
    const thrown = (work) => { try { work(); } catch (error) { return error; } };
    const value = await (async () => ${expression})();
    const files = Object.keys(createRequire(import.meta.url).cache).filter((path) => path.endsWith('.cjs'));
    console.log(JSON.stringify({ value, parts: files.map((path) => basename(path).split('.')[0]).sort() }));`;
  const args = [...flags, '--input-type=module', '--eval', program];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' }).toString());
}

const DOCUMENT = JSON.stringify(
  '<?xml version="1.0"?><!DOCTYPE a SYSTEM "a.dtd"><a xmlns:p="u">\n  <p:b k="é">x &amp; y</p:b>\n</a>',
);

test.each([DOCUMENT, `Buffer.from(${DOCUMENT})`])('parsing and reading %s loads no part', (input) => {
  const read = `Array.from(x.parse(${input}).query().descendant('b'), (b) => [b.namespaceURI, b.attr('k'), b.text, b.position.line])`;
  expect(run(read)).toEqual({ value: [['u', 'é', 'x & y', 2]], parts: [] });
});

test('the root entry imports no other file or package', () => {
  expect(core.match(/^import .*/gm).map((line) => line.split('"')[1])).toEqual(['node:module']);
});

const JOBS = {
  xpath: [`x.parse(${DOCUMENT}).evaluate('string(//@k)')`, 'é'],
  edit: ["x.parse('<a/>').root.element('b', 1).attribute('k', 2).attr('k')", '2'],
  print: ["x.print(x.parse('<a><b/></a>'), { indent: 1 })", '<a>\n <b/>\n</a>\n'],
  object: ["x.toObject('<a><b>1</b></a>', { compact: true })", { a: { b: '1' } }],
  parse: ["thrown(() => x.parse('<a></b>')).code", 'mismatched-tag'],
  dtd: [`x.parse('<!DOCTYPE a [<!ENTITY e "f">]><a>&e;</a>').root.text`, 'f'],
  encodings: ["x.parse(Buffer.from('\\ufeff<a>é</a>', 'utf16le')).root.text", 'é'],
  stream: ["Array.from(new x.PullParser('<a><b/></a>'), ({ name }) => name).join('')", 'abba'],
  chunks: ["(await x.checkAsync(new Blob(['<a>'])).catch((error) => error)).code", 'truncated'],
  write: [
    "{ const to = new io.GrowBuffer(); new x.XmlWriter(to).start('a').end(); return `${to}`; }",
    '<a/>',
  ],
  tree: ['thrown(() => x.parse(7)) instanceof TypeError', true],
};

test.each(Object.entries(JOBS))('the part %s is loaded when it is needed', (part, [expression, value]) => {
  expect(run(expression)).toEqual({ value, parts: expect.arrayContaining([part]) });
});

test('those are all the parts', () => {
  const names = Array.from(core.matchAll(/parts\/(\w+)\./g), ([, name]) => name);
  expect(new Set(names)).toEqual(new Set(Object.keys(JOBS)));
});

test.each(['--no-experimental-require-module', '--disallow-code-generation-from-strings', '--jitless'])(
  'parts are loaded under %s',
  (flag) => expect(run(JOBS.xpath[0], flag).value).toBe('é'),
);

test('a global require, as `node --eval` has, is not asked for a part', () => {
  expect(run(`(globalThis.require = () => null, ${JOBS.xpath[0]})`).value).toBe('é');
});

test('it has the exports of the other build, under their own names', () => {
  const names = 'Object.entries(x).map(([key, { name }]) => [key, name])';
  expect(run(names).value).toEqual(run(names, '--conditions=module').value);
});

test.each(['node', 'production'])(
  'under the condition %s, import, require and a subpath share one copy',
  (condition) => {
    const program = `{
    const { parse, XmlNode } = createRequire(import.meta.url)('@x/xml-dom');
    const { extract, string } = await import('@x/xml-dom/extract');
    return [XmlNode === x.XmlNode, extract(parse('<a>1</a>').root, string('.'))];
  }`;
    expect(run(program, `--conditions=${condition}`).value).toEqual([true, '1']);
  },
);

test("an IOError from it is an instance of the user's IOError", () => {
  const write = "x.parse('<é/>').toBytes({ encoding: 'us-ascii' })";
  expect(run(`thrown(() => ${write}) instanceof io.IOError`).value).toBe(true);
});

test("it reads the user's conduits, also one that cannot seek", () => {
  const { value } = run(`{
    class Pipe extends io.Conduit {
      #source = new io.MemoryConduit(Buffer.from('<a>é</a>'));
      read(dst) { return this.#source.read(dst.subarray(0, 1)); }
    }
    x.check(new io.ByteBuffer(new Pipe()));
    await x.checkAsync(io.AsyncConduit.from(new Blob(['<a/>'])));
    return x.parse(new Pipe()).root.text;
  }`);
  expect(value).toBe('é');
});

test.each(['conduit', 'new io.GrowBuffer(conduit)'])(
  "a writer fills and closes the user's %s, of either kind",
  (sink) => {
    const { value } = run(`{
    const write = (conduit) => new x.XmlWriter(${sink}).start('a').text('x'.repeat(100_000)).end().closeAsync();
    const memory = new io.MemoryConduit();
    let written = 0;
    memory.write = (bytes) => (written += bytes.length, bytes.length);
    await write(memory);
    const stream = new PassThrough();
    const [chunks] = await Promise.all([stream.toArray(), write(io.AsyncConduit.from(new WritableStream({
      write: (chunk) => void stream.write(chunk),
      close: () => void stream.end(),
    })))]);
    return [written, memory.isAlive, Buffer.concat(chunks).length];
  }`);
    expect(value).toEqual([100_007, false, 100_007]);
  },
);

test("a writer follows a seek of the user's conduit, and finds it closed", () => {
  const { value } = run(`{
    const conduit = new io.MemoryConduit();
    const writer = new x.XmlWriter(conduit).start('a').end();
    const offset = conduit.seek(0, 'current');
    conduit.close();
    return [offset, thrown(() => writer.flush()).code];
  }`);
  expect(value).toEqual(['<a/>'.length, 'closed']);
});
