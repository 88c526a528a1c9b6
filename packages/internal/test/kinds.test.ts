import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as internal from '../src/index.js';

/** Each value, with the tests that must accept it. All the others must refuse it. */
const VALUES = {
  null: [],
  undefined: [],
  '7': [],
  '"text"': ['isIterable'],
  '({})': ['isPlainObject'],
  'Object.create(null)': ['isPlainObject'],
  'new (class Point {})()': [],
  'Object.create(Object.create(null))': [],
  '[]': ['isArray', 'isIterable'],
  'new Uint8Array(1)': ['isBytes', 'isBinary', 'isIterable'],
  'new Uint8ClampedArray(1)': ['isBinary', 'isIterable'],
  'new DataView(new ArrayBuffer(1))': ['isBinary'],
  'new ArrayBuffer(1)': ['isAnyArrayBuffer', 'isBinary'],
  'new SharedArrayBuffer(1)': ['isAnyArrayBuffer', 'isSharedArrayBuffer', 'isBinary'],
  'Promise.resolve()': ['isPromise', 'isThenable'],
  '({ then() {} })': ['isThenable', 'isPlainObject'],
  'new Map()': ['isMap', 'isIterable'],
  'new Set()': ['isSet', 'isIterable'],
  'new Date()': ['isDate'],
  '/a/': ['isRegExp'],
  '(async function* () {})()': ['isAsyncIterable'],
  'new Error()': ['isError'],
  'new TypeError()': ['isError', 'isTypeError'],
  'Object.assign(new (class extends RangeError {})(), { name: "Mine" })': ['isError', 'isRangeError'],
  '({ name: "TypeError" })': ['isPlainObject'],
};
const TESTS = Object.entries(internal).filter(([name]) => name.startsWith('is') && name !== 'isObject');
const accepting = (value) => new Set(TESTS.filter(([, is]) => is(value)).map(([name]) => name));

test.each(Object.entries(VALUES))('%s of another realm is known for what it is', (source, expected) => {
  expect(accepting(runInNewContext(source))).toEqual(new Set(expected));
});

test.each([
  [new URL('file:///a'), ['isUrl']],
  [new Blob([]), ['isBlob']],
  [new File([], 'a'), ['isBlob']],
  [AbortSignal.abort(), ['isAbortSignal']],
  [AbortSignal.abort().reason, ['isError']],
  [Buffer.alloc(1), ['isBytes', 'isBinary', 'isIterable']],
])("the platform's value %# is known for what it is", (value, expected) => {
  expect(accepting(value)).toEqual(new Set(expected));
});

test('a typed array has a name, and a DataView has none', () => {
  const values = runInNewContext('[new Float64Array(1), new DataView(new ArrayBuffer(1)), []]');
  expect(Array.from(values, internal.typedArrayName)).toEqual(['Float64Array', undefined, undefined]);
});

test('the message and code of a foreign error are read', () => {
  const error = runInNewContext('Object.assign(new Error("gone"), { code: "ENOENT" })');
  expect([internal.messageOf(error), internal.codeOf(error)]).toEqual(['gone', 'ENOENT']);
  expect([internal.messageOf(3), internal.codeOf({ code: 20 })]).toEqual(['3', undefined]);
});
