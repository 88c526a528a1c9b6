import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parse, PullParser, XmlDocument } from '../../src/index.js';

const items = (count, name = 'item') => `<list>${`<${name} k="v">text</${name}>`.repeat(count)}</list>`;
const memoryOf = (document) => document.tree.store.source.bytes;

/** Runs a program on the built package, in a process that can collect garbage. */
function inNewProcess(body) {
  const program = `
    import { parse } from ${JSON.stringify(new URL('../../dist/index.js', import.meta.url).href)};
    async function heldMegabytes() {
      for (let pass = 0; pass < 4; pass++) { await new Promise(setImmediate); gc(); }
      return process.memoryUsage().arrayBuffers / 2 ** 20;
    }
    ${body}`;
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program]).toString(),
  );
}

test('a closed document and its nodes refuse to be read, until it is parsed into again', () => {
  const document = parse('<a/>');
  const { root } = document;
  document.close();
  document.close();
  expect(() => root.name).toThrow(/stale/);
  for (const read of [() => document.root, () => document.toString(), () => document.select('*')]) {
    expect(read).toThrow('the document is closed');
  }
  expect(document.parse('<b/>').root.name).toBe('b');
  document[Symbol.dispose]();
  expect(document.reset().root).toBeNull();
  new XmlDocument({ nodes: 10 }).close();
});

test('storage that was given back serves one later document, which shows nothing of the earlier', () => {
  const first = parse(items(3000, 'secret'));
  const memory = memoryOf(first);
  first.close();
  first.close();
  const [second, third] = [parse(items(2000)), parse(items(2000, 'other'))];
  expect(memoryOf(second)).toBe(memory);
  expect(memoryOf(third)).not.toBe(memory);
  expect(second.toString()).toBe(items(2000));
  expect(second.evaluate('count(//*)')).toBe(2001);
});

test('a denser document outgrows the rows that it was given', () => {
  parse(`<a>${'x'.repeat(300_000)}</a>`).close();
  expect(parse(`<a>${'<b/>'.repeat(70_000)}</a>`).evaluate('count(//b)')).toBe(70_000);
});

test('a small document is not given large storage', () => {
  parse(items(20_000)).close();
  expect(memoryOf(parse(items(10))).length).toBeLessThan(3 * items(10).length);
});

test('bytes and strings taken from a document outlive it', () => {
  const document = parse(Buffer.from(items(2000)));
  const [bytes, text] = [document.toBytes(), document.root.text];
  document.close();
  parse(items(1500, 'other'));
  expect(Buffer.from(bytes).toString()).toBe(items(2000));
  expect(text).toBe('text'.repeat(2000));
});

test('a PullParser that is done stays done when its storage is used again', () => {
  const parser = new PullParser(items(2000));
  expect(Array.from(parser)).toHaveLength(6002);
  const document = parse(items(1900));
  expect([parser.next(), parser.done]).toEqual([null, true]);
  expect(() => parser.write('<')).toThrow('already ended');
  expect(document.toString()).toBe(items(1900));
});

test('the pool is bounded, and is freed when nothing is parsed', () => {
  const [busy, idle] = inNewProcess(`
    const xml = '<a>' + 'x'.repeat(2 ** 23) + '</a>';
    for (const document of Array.from({ length: 15 }, () => parse(xml))) document.close();
    gc(); gc();
    console.log(JSON.stringify([process.memoryUsage().arrayBuffers / 2 ** 20, await heldMegabytes()]));`);
  expect(busy).toBeGreaterThan(50);
  expect(busy).toBeLessThan(66);
  expect(idle).toBeLessThan(2);
});

test('nothing keeps a large document alive once its owner has let go', () => {
  const held = inNewProcess(`
    (() => parse('<a>' + '<b>text</b>'.repeat(1e6) + '</a>'))();
    console.log(await heldMegabytes());`);
  expect(held).toBeLessThan(2);
});

test('100,000 small documents can be alive at once', () => {
  const documents = Array.from({ length: 100_000 }, (_, index) => parse(`<a n="${index}"><b/></a>`));
  expect(documents.every(({ root }, index) => root.attr('n') === String(index))).toBe(true);
});
