import { describe, expect, test } from 'vitest';
import { parse, XmlError } from '../../src/index.js';
import { canonical } from '../support/canonical.js';
import { conformanceCases, corpusFiles, hasData } from '../support/data.js';

describe.skipIf(!hasData)('the W3C conformance suite', () => {
  const cases = conformanceCases();

  test('has all its cases', () => {
    expect(cases).toHaveLength(1428);
  });

  test.each(cases.filter((it) => it.expect === 'reject'))('rejects $id', ({ bytes, namespaces }) => {
    expect(() => parse(bytes, { namespaces })).toThrow(XmlError);
  });

  test.each(cases.filter((it) => it.expect === 'accept'))('accepts $id', (it) => {
    const content = canonical(parse(it.bytes, { namespaces: it.namespaces }).tree);
    if (it.canonical === undefined) expect(content).toMatch(/^<.*>$/s);
    else expect(content).toBe(it.canonical.replace(/^.*?<!DOCTYPE.*?\]>\n/s, ''));
  });
});

describe.skipIf(!hasData)('the corpus', () => {
  test.each(corpusFiles('large', 'small', 'encodings'))('$name parses', ({ bytes }) => {
    expect(parse(bytes).root.type).toBe('element');
  });

  test('the six encodings of the weekly report have the same content', () => {
    const reports = corpusFiles('encodings').filter(({ name }) => name.startsWith('weekly'));
    const contents = reports.map(({ bytes }) => canonical(parse(bytes).tree));
    expect(contents).toHaveLength(6);
    expect(contents[0]).toContain('<週報>');
    expect(new Set(contents).size).toBe(1);
  });
});
