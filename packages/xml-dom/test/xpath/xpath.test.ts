import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, XPath, XPathError } from '../../src/index.js';

const doc = parse('<r><i>a</i><i>b</i><i>c</i></r>');

function failure(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

describe('errors', () => {
  test.each([
    ['', 'syntax', 0, 'expected an expression, but found the end'],
    ['//a[', 'syntax', 4, 'expected an expression'],
    ['//a[1', 'syntax', 5, "expected ']'"],
    ['a/', 'syntax', 2, 'expected a name'],
    ['a b', 'syntax', 2, "expected an operator or the end, but found 'b'"],
    ['a order', 'syntax', 2, "found 'order'"],
    ['a == 1', 'syntax', 3, "found '='"],
    ['1e3', 'syntax', 1, "found 'e3'"],
    ['a[@b="c]', 'syntax', 5, 'no closing "'],
    ['a/sibling::b', 'syntax', 2, 'no axis sibling'],
    ['a/count(b)', 'syntax', 2, 'count() cannot be a step'],
    ['.[1]', 'syntax', 1, "found '['"],
    ['$ a', 'syntax', 1, "a variable's name"],
    ['a\u00a0', 'syntax', 1, 'U+00A0'],
    ['concat(1,)', 'syntax', 9, 'expected an expression'],
    ['1 + count()', 'argument-count', 4, 'count() takes 1 argument, but is given 0'],
    ['concat(1)', 'argument-count', 0, '2 or more'],
    ['count(1)', 'type', 6, 'gives a number'],
    ['a | "b"', 'type', 4, 'gives a string'],
    ['true()/a', 'type', 0, 'gives a boolean'],
  ])('compiling %j fails with %s at %i', (text, code, offset, reason) => {
    const error = failure(() => new XPath(text));
    expect(error).toBeInstanceOf(XPathError);
    expect(error).toMatchObject({ code, offset, expression: text, reason: expect.stringContaining(reason) });
  });

  test('the message points at the character', () => {
    expect(failure(() => doc.select('//é[@k=]')).message).toBe(
      "XPath, character 8: expected an expression, but found ']'\n  //é[@k=]\n         ^",
    );
  });

  test.each([
    ['/none[$toString]', 'unknown-variable', 6],
    ['/none[constructor()]', 'unknown-function', 6],
    ['/none/valueOf:a', 'unknown-prefix', 6],
    ['count(*)', 'type', 0],
  ])('selecting %s fails with %s, whatever the data', (text, code, offset) => {
    const options = { variables: {}, functions: {}, namespaces: {} };
    expect(failure(() => doc.select(text, options))).toMatchObject({ code, offset });
  });

  test('check() finds missing variables and functions without a document', () => {
    const xpath = new XPath('p:a[f($v)]');
    expect(failure(() => xpath.check({ variables: { v: 1 } })).code).toBe('unknown-function');
    expect(failure(() => xpath.check({ functions: { f: () => 1 } })).code).toBe('unknown-variable');
    expect(String(xpath.check({ variables: { v: 1 }, functions: { f: () => 1 } }))).toBe('p:a[f($v)]');
  });

  test('any jumble of tokens gives a value or an XPathError', () => {
    const token = fc.constantFrom(
      ...'i * / // . .. @ [ ] ( ) , | - = < 1 "a" $ : :: or div text self last count'.split(' '),
      ' ',
      '"',
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
        try {
          expect(doc.evaluate(tokens.join(''))).toBeDefined();
        } catch (error) {
          expect(error).toBeInstanceOf(XPathError);
        }
      }),
      { seed: 2, numRuns: 3000 },
    );
  });

  test('a stale node is refused', () => {
    const other = parse('<a/>');
    const { root } = other;
    other.reset();
    expect(() => root.select('.')).toThrow('stale');
  });
});

describe('variables', () => {
  const [a, b, c] = doc.select('//i');

  test.each([
    ['string(//i[. = $v])', 'b', 'b'],
    ['string(//i[$v])', 3, 'c'],
    ['count(//i[$v])', 'text', 3],
    ['count(//i[$v])', NaN, 0],
    ['count(//i[position() < $v])', '3', 2],
    ['count(//i[position() <= $v])', 2, 2],
    ['count(//i[$v])', false, 0],
    ['string($v/following-sibling::i)', b, 'c'],
    ['concat(count($v), $v)', [c, a, c], '2a'],
    ['count($v | $v/..)', doc.root.query().child('i'), 4],
  ])('%s (case %#)', (text, v, expected) => {
    expect(doc.evaluate(text, { variables: { v } })).toBe(expected);
  });

  test.each([
    [null, 'must be a string'],
    [['a'], 'must be a string'],
    [parse('<a/>').root, 'another document'],
    ['a', 'nodes are needed here, but this gives a string'],
  ])('a wrong value is refused (case %#)', (v, reason) => {
    expect(() => doc.select('$v/i', { variables: { v } })).toThrow(reason);
  });
});

describe('functions', () => {
  test('they take and give all four types', () => {
    const functions = {
      'my:types': (...args) => args.map((arg) => (Array.isArray(arg) ? arg[0].name : typeof arg)).join(),
      backwards: (nodes) => nodes.reverse(),
      two: () => 2,
    };
    expect(doc.evaluate('my:types(/r, "", 1, true())', { functions })).toBe('r,string,number,boolean');
    expect(doc.evaluate('string(backwards(//i)[1])', { functions })).toBe('a');
    expect(doc.evaluate('string(//i[two()])', { functions })).toBe('b');
  });

  test('one may evaluate the expression that called it', () => {
    const xpath = new XPath('count(//i[inner(.)])');
    const other = parse('<i><i/></i>');
    const inner = () => other.evaluate(xpath, { functions: { inner: () => true } }) === 2;
    expect(doc.evaluate(xpath, { functions: { inner } })).toBe(3);
  });

  test('one that edits the document is refused', () => {
    const functions = { drop: ([node]) => node.detach() };
    expect(() => parse('<r><i/><i/></r>').select('//i[drop(.)]', { functions })).toThrow('must not edit');
  });
});

describe('nesting', () => {
  test.each([
    ['(', ')'],
    ['self::node()[', ']'],
    ['boolean(', ')'],
    ['0 or 1 and 1 = 2 > 1 + 0 * -self::node()[', ']/none or .'],
  ])('%s may nest 50 deep and no more', (open, close) => {
    const nested = (depth) => `${open.repeat(depth)}.${close.repeat(depth)}`;
    expect(doc.evaluate(nested(50))).toBeTruthy();
    expect(failure(() => doc.evaluate(nested(51)))).toMatchObject({
      code: 'limit',
      offset: 51 * open.length,
    });
  });

  test('maxDepth moves the limit, for text that was used before too', () => {
    expect(doc.evaluate('((1))')).toBe(1);
    expect(() => doc.evaluate('((1))', { maxDepth: 1 })).toThrow('raise maxDepth');
    expect(doc.evaluate(new XPath(`${'('.repeat(300)}1${')'.repeat(300)}`, { maxDepth: 300 }))).toBe(1);
    expect(() => new XPath('1', { maxDepth: -1 })).toThrow(RangeError);
    expect(failure(() => new XPath('('.repeat(1e6), { maxDepth: Infinity })).code).toBe('limit');
  });
});
