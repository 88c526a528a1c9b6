import { Conduit, MemoryConduit } from '@x/buffer';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { utf16 } from '../support/documents.js';
import { outcome } from '../support/events.js';

/** Cannot seek, and gives a few bytes at a time. */
class Trickle extends Conduit {
  constructor(bytes, step) {
    super();
    Object.assign(this, { rest: bytes, step });
  }

  read(dst) {
    const piece = this.rest.subarray(0, Math.min(this.step, dst.length));
    dst.set(piece);
    this.rest = this.rest.subarray(piece.length);
    return piece.length === 0 ? null : piece.length;
  }

  write() {
    return null;
  }
}

const japanese = (body) => Buffer.from(`<?xml version="1.0" encoding="Shift_JIS"?><a>${body}</a>`, 'latin1');

test.each([
  ['a long document', Buffer.from(`<r>${'<a k="é">😀</a>\r\n'.repeat(40_000)}</r>`), 1000],
  ['UTF-16', utf16('\ufeff<a>é😀</a>', 'le'), 1],
  ['a legacy encoding', japanese('\x93\xfa\xee\xef'), 1],
  ['bad bytes', japanese('\n\x93 '), 1],
  ['a cut document', Buffer.from('<a>\n<b'), 1],
  ['nothing', Buffer.alloc(0), 1],
])('%s from a conduit is as from its bytes', (_, bytes, step) => {
  const read = (input) =>
    outcome(() => {
      const document = parse(input);
      return [document.root.text, Buffer.compare(document.toBytes(), bytes)];
    });
  expect(read(new MemoryConduit(bytes))).toEqual(read(bytes));
  expect(read(new Trickle(bytes, step))).toEqual(read(bytes));
});

test('a conduit is read from where it stands, within the size limit, and stays open', () => {
  const conduit = new MemoryConduit(Buffer.from('junk<a>1</a>'));
  conduit.seek(4);
  expect([parse(conduit).root.text, conduit.isAlive]).toEqual(['1', true]);
  conduit.seek(4);
  expect(() => parse(conduit, { limits: { maxDocumentBytes: 7 } })).toThrow('maxDocumentBytes');
});
