import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { MemoryConduit } from '@x/buffer';
import { XmlDocument } from '@x/xml-dom';
import { describe, expect, test } from 'vitest';
import { checkHandler } from '../../src/commands/check.js';
import { Input } from '../../src/io/input.js';
import { BOOKS, folder, ok, piped } from '../support/program.js';

const TITLES = 'Tea & Toast\nÉté\n007\n';

test.each([
  ['a byte order mark', `\ufeff${BOOKS}`],
  ['CRLF', BOOKS.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${BOOKS}`, 'utf16le')],
  ['gzip', gzipSync(BOOKS)],
  ['gzip in two members', Buffer.concat([gzipSync(BOOKS.slice(0, 50)), gzipSync(BOOKS.slice(50))])],
])('a document with %s reads as a plain one, from a file or a pipe, whole or streamed', (_, input) => {
  const { xmlq } = folder({ f: input });
  expect(xmlq(['select', '//title', 'f', '-'], { input })).toEqual(ok(TITLES + TITLES));
  expect(xmlq(['select', '-e', 'book', 'title', 'f', '-'], { input })).toEqual(ok(TITLES + TITLES));
  expect(xmlq(['check', 'f', '-'], { input })).toEqual(ok(''));
});

test('gzip is detected when it comes a byte at a time', async () => {
  const child = folder().start(['select', '//title']);
  const out = child.stdout.toArray();
  for (const byte of gzipSync(BOOKS)) {
    child.stdin.write(Uint8Array.of(byte));
    await new Promise((resolve) => setTimeout(resolve, byte === 0x1f ? 300 : 1));
  }
  child.stdin.end();
  expect((await out).join('')).toBe(TITLES);
});

test('check finds the same fault a byte at a time', async () => {
  class Trickle extends MemoryConduit {
    read(dst) {
      return super.read(dst.subarray(0, 1));
    }
  }
  const input = new Input(new Trickle(Buffer.from('<a>\né</b>')), { advance() {} }, () => {});
  const handler = await checkHandler({ command: 'check', reading: {}, schemas: [] });
  await input.prepareFor({});
  expect(() => handler(input, null)).toThrow(/^2:2: end tag/);
});

test('measuring a file by seeking loses none of the bytes read to look for gzip', async () => {
  const input = await Input.open(folder({ f: '<a>1</a>' }).path('f'), { advance() {} }, () => {});
  expect([input.seek(0, 'current'), input.seek(0, 'end'), input.seek(0)]).toEqual([0, 8, 0]);
  expect(input.parseInto(new XmlDocument(), {}).root.text).toBe('1');
  input.close();
});

test('what is loaded on demand still loads after a pipe has been examined', () => {
  const { bash } = folder({ f: gzipSync('<a>x</a>') });
  expect(bash('cat f | "$NODE" "$XMLQ" tally --fold /a - <(cat f) | cat')).toEqual(ok('2  x\n'));
});

test('damaged gzip is refused', () => {
  const damaged = gzipSync(BOOKS);
  damaged[damaged.length - 5] ^= 1;
  for (const input of [damaged, damaged.subarray(0, 40)]) {
    expect(piped(input, 'check')).toMatchObject({
      status: 1,
      err: expect.stringMatching(/^standard input: .*gzip/),
    });
  }
});

test('--each prints a record before the next has arrived', async () => {
  const child = folder().start(['select', '--each', 'i', '.']);
  child.stdin.write('<records><i>first</i>');
  expect(String(await once(child.stdout, 'data'))).toBe('first\n');
  child.stdin.end('</records>');
  expect(await once(child, 'close')).toEqual([0, null]);
});

describe('a stream needs no more memory when it is longer', () => {
  const REPORT_PEAK =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  // Each block brings a new value, which a tally must keep without the text around it.
  const block = (index) =>
    `<i><k>a value that is new in block ${index}</k><t>${'text '.repeat(3000)}</t></i>\n`;
  const document = (count) => `<r>${Array.from({ length: count }, (_, index) => block(index)).join('')}</r>`;

  test.each(['check < $F', 'select --each i k $F', 'tally --each i k < <(cat $F)'])('%s', (args) => {
    const { bash } = folder({ short: document(1000), long: document(6000) });
    const [short, long] = ['short', 'long'].map((file) => {
      const { status, err } = bash(
        `F=${file}; "$NODE" --max-semi-space-size=1 --import '${REPORT_PEAK}' "$XMLQ" ${args} > /dev/null`,
      );
      expect(status).toBe(0);
      return Number(err) * 1024;
    });
    expect(long - short).toBeLessThan((5000 * block(0).length) / 3);
  });
});
