import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPlainlyUtf8 } from '../../src/parse/plain-utf8.js';

const isPlain = (text, encoding = 'utf8') => isPlainlyUtf8(Buffer.from(text, encoding));

test.each([
  '<a/>',
  '\ufeff<a encoding="latin1"/>',
  '<?xml version="1.0"?><a encoding="latin1"/>',
  '<?xml version="1.0" encoding="UTF-8"?><a/>',
  "\ufeff<?xml version='1.0' encoding='utf-8' standalone='no'?><a/>",
])('%j is plainly UTF-8', (text) => expect(isPlain(text)).toBe(true));

test('no other label is, and no wider encoding', () => {
  const label = fc.stringMatching(/^(?:utf-8[\w.-]+|utf-[^8]\d?|[a-t][\w.-]*)$/);
  const property = fc.property(label, fc.constantFrom('=', ' = '), (name, equals) => {
    expect(isPlain(`<?xml version="1.0" encoding${equals}"${name}"?><a/>`)).toBe(false);
  });
  fc.assert(property, { seed: 1 });
  expect([isPlain('<a/>', 'utf16le'), isPlain('\ufeff<a/>', 'utf16le'), isPlain('')]).toEqual([
    false,
    false,
    false,
  ]);
});
