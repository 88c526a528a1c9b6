import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codecs, ConcurrentHashMap, Lock } from '../../src/index.js';
import { Key } from '../../src/map/key.js';
import { thrownBy, withCode } from '../threads.js';

const byKey = (entries) => [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

/** What each operation returns, and the value that it leaves, given the value before. */
const specification = {
  get: (old) => [old, old],
  has: (old) => [old !== undefined, old],
  delete: (old) => [old !== undefined, undefined],
  put: (old, value) => [old, value],
  putIfAbsent: (old, value) => [old, old ?? value],
  remove: (old, ...expected) =>
    expected.length ? [old === expected[0], old === expected[0] ? undefined : old] : [old, undefined],
  replace: (old, value, ...expected) =>
    expected.length
      ? [old === expected[0], old === expected[0] ? value : old]
      : [old, old === undefined ? old : value],
  compute: (old, update) => [update(old), update(old)],
  merge: (old, value, combine) => Array(2).fill(old === undefined ? value : combine(old, value)),
};

test('any sequence of operations behaves as on a Map', () => {
  const key = fc.nat(60).map((n) => 'k'.repeat(n % 7) + n);
  const value = fc.oneof(
    fc.constantFrom('', 'a', 'é'),
    fc.nat(900).map((n) => 'v'.repeat(n)),
  );
  const change = fc.constantFrom(
    (old) => `${old}+`,
    () => undefined,
  );
  const call = (name, ...rest) => fc.tuple(fc.constant(name), key, ...rest);
  const operation = fc.oneof(
    ...['get', 'has', 'delete', 'remove'].map((name) => call(name)),
    ...['put', 'put', 'putIfAbsent', 'remove', 'replace'].map((name) => call(name, value)),
    call('replace', value, value),
    call('compute', change),
    call('merge', value, change),
  );
  const options = fc.record({
    initialCapacity: fc.nat(100),
    loadFactor: fc.constantFrom(0.1, 0.75, 8, Infinity),
    concurrencyLevel: fc.integer({ min: 1, max: 20 }),
  });
  const phases = fc.array(fc.array(operation, { minLength: 60, maxLength: 200 }), { maxLength: 3 });
  const property = fc.property(options, phases, (options, phases) => {
    const map = new ConcurrentHashMap(options);
    for (const operations of phases) {
      const model = new Map();
      for (const [name, key, ...rest] of operations) {
        const [result, after] = specification[name](model.get(key), ...rest);
        if (after === undefined) model.delete(key);
        else model.set(key, after);
        expect([map[name](key, ...rest), map.size]).toEqual([result, model.size]);
      }
      expect(byKey(map)).toEqual(byKey(model));
      map.clear();
    }
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

describe('keys', () => {
  test('any string comes back as it went in, as a key and as a value', () => {
    const unit = fc.oneof(
      fc.constantFrom('\ud800', '\udc00', '\ufeff', '\0', 'ÿ'),
      fc.string({ unit: 'binary' }),
    );
    const property = fc.property(fc.string({ unit }), (text) => {
      expect([...new ConcurrentHashMap().set(text, text)]).toEqual([[text, text]]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('lone surrogates, their replacement, trailing zeros and bytes are all distinct', () => {
    const bytes = [[], [0], [0x61], [0xff, 0, 0xd8]].map((list) => Uint8Array.from(list));
    const keys = ['\ud800', '\ud801', '\udc00', '\ufffd', '', '\0', '\0\0', 'a', ...bytes];
    const map = new ConcurrentHashMap({ values: codecs.number });
    keys.forEach((key, i) => map.set(key, i));
    expect([...map].sort((a, b) => a[1] - b[1])).toEqual(keys.map((key, i) => [key, i]));
  });

  test('bytes are compared by content, and copied', () => {
    const key = Buffer.from('..key').subarray(2);
    const map = new ConcurrentHashMap().set(key, 'v');
    key.fill(0);
    expect(map.get(new TextEncoder().encode('key'))).toBe('v');
  });

  test('keys and values may be megabytes long', () => {
    const [key, value] = ['ké'.repeat(1 << 20), '\ud800v'.repeat(1 << 20)];
    const map = new ConcurrentHashMap().set(key, value).set('small', 's');
    expect([map.get(key) === value, map.get(`${key}.`), map.get('small')]).toEqual([true, undefined, 's']);
    expect([...map.keys()].includes(key)).toBe(true);
  });

  test('keys with the same hash stay apart', () => {
    const map = new ConcurrentHashMap();
    const probe = new Key(new Int32Array(map.handle.buffer));
    const seen = new Map();
    let second;
    for (let i = 0; second === undefined; i++) {
      probe.set(`k${i}`);
      if (seen.has(probe.hash)) second = `k${i}`;
      else seen.set(probe.hash, `k${i}`);
    }
    const first = seen.get(probe.hash);
    expect(map.set(first, '1').has(second)).toBe(false);
    map.set(second, '2').set(first, '3');
    expect(Object.fromEntries(map)).toEqual({ [first]: '3', [second]: '2' });
    expect([map.remove(first), map.get(first), map.get(second)]).toEqual(['3', undefined, '2']);
  });

  test('each map has its own seed', () => {
    const order = () => {
      const map = new ConcurrentHashMap();
      for (let i = 0; i < 50; i++) map.set(`${i}`, '');
      return [...map.keys()];
    };
    expect(order()).not.toEqual(order());
  });
});

describe('codecs', () => {
  test.each([
    ['number', [0, -0, NaN, Infinity, 0.1, 2 ** 53]],
    ['string', ['', '\ufeffa', '\udfff']],
    ['bytes', [new Uint8Array(), Uint8Array.of(0xff, 0, 1)]],
    ['json', [{ a: [1, null, '\ud800'] }, false, 0, '']],
  ])('%s keeps its values, in a map and alone', (name, values) => {
    const codec = codecs[name];
    const map = new ConcurrentHashMap({ values: codec });
    expect(values.map((value) => map.set('k', value).get('k'))).toEqual(values);
    expect(values.map((value) => codec.decode(codec.encode(value)))).toEqual(values);
  });

  test("the bytes returned are the caller's own", () => {
    const map = new ConcurrentHashMap({ values: codecs.bytes }).set('k', Uint8Array.of(1));
    const first = map.get('k');
    map.get('k')[0] = 9;
    expect([first[0], map.get('k')[0]]).toEqual([1, 1]);
  });

  test('values are compared by their bytes', () => {
    const map = new ConcurrentHashMap({ values: codecs.number }).set('nan', Math.sqrt(-1)).set('zero', 0);
    expect([map.remove('nan', NaN), map.remove('zero', -0)]).toEqual([true, false]);
  });

  test('a custom codec may read the map while it decodes', () => {
    const decode = (bytes) => (map.has('other'), BigInt(codecs.string.decode(bytes)));
    const values = { name: 'bigint', encode: (value) => codecs.string.encode(`${value}`), decode };
    const map = new ConcurrentHashMap({ values });
    for (let i = 0n; i < 100n; i++) map.merge(`${i % 50n}`, i, (a, b) => a + b);
    expect([...map.values()].reduce((a, b) => a + b)).toBe(4950n);
  });

  test('a codec that fails to decode leaves the entry', () => {
    const values = { ...codecs.string, decode: () => JSON.parse('{') };
    const map = new ConcurrentHashMap({ values }).set('k', 'old');
    expect(() => map.put('k', 'new')).toThrow(SyntaxError);
    expect(() => map.remove('k')).toThrow(SyntaxError);
    expect(ConcurrentHashMap.from(map.handle).get('k')).toBe('old');
  });
});

describe('misuse', () => {
  test.each([
    (map, bad) => map.get(bad),
    (map, bad) => map.has(bad),
    (map, bad) => map.delete(bad),
    (map, bad) => map.set(bad, 1),
    (map, bad) => map.set('k', bad),
    (map, bad) => map.put('k', bad),
    (map, bad) => map.putIfAbsent('k', bad),
    (map, bad) => map.remove('k', bad),
    (map, bad) => map.replace('k', bad),
    (map, bad) => map.replace('k', 2, bad),
    (map, bad) => map.merge('k', bad, () => 2),
    (map, bad) => map.compute('k', bad),
  ])('null and undefined are refused by %s', (call) => {
    const map = new ConcurrentHashMap({ values: codecs.json }).set('k', 1);
    for (const bad of [null, undefined]) expect(() => call(map, bad)).toThrow(TypeError);
    expect([...map]).toEqual([['k', 1]]);
  });

  test.each([
    ['string', 1],
    ['number', '1'],
    ['bytes', [1]],
    ['json', NaN],
    ['json', () => {}],
  ])('the %s codec refuses %s', (name, value) => {
    expect(() => new ConcurrentHashMap({ values: codecs[name] }).set('k', value)).toThrow(/^value must be/);
  });

  test.each([
    [{ initialCapacity: -1 }, RangeError],
    [{ loadFactor: 0 }, RangeError],
    [{ loadFactor: NaN }, RangeError],
    [{ loadFactor: '1' }, TypeError],
    [{ concurrencyLevel: 0 }, RangeError],
    [{ maxBytes: 2 ** 32 + 1 }, RangeError],
    [{ maxBytes: 100 }, RangeError],
    [{ initialCapacity: 1e6, maxBytes: 1e6 }, RangeError],
    [{ values: {} }, TypeError],
    [{ values: null }, TypeError],
    [16, TypeError],
  ])('the options %o are refused', (options, type) => {
    expect(() => new ConcurrentHashMap(options)).toThrow(type);
  });

  test('from rejects the wrong handle or codec', () => {
    const map = new ConcurrentHashMap({ values: codecs.number });
    const from = (handle) => () => ConcurrentHashMap.from(handle);
    expect(from(map.handle)).toThrow('values must be the map\'s "number" codec, got "string"');
    expect(from(new Lock().handle)).toThrow('the handle of a ConcurrentHashMap, got that of a Lock');
    expect(from({ ...map.handle, buffer: new Lock().handle.buffer })).toThrow('does not hold');
    for (const bad of [undefined, map, JSON.parse(JSON.stringify(map.handle))]) {
      expect(from(bad)).toThrow('handle must be the handle of a ConcurrentHashMap');
    }
  });
});

describe('callbacks', () => {
  test.each([
    ['throws', () => JSON.parse('{'), SyntaxError],
    ['returns null', () => null, TypeError],
    ['is async', async () => 2, TypeError],
  ])('one that %s leaves the entry as it was', (_, callback, type) => {
    const map = new ConcurrentHashMap({ values: codecs.json }).set('k', 1);
    expect(() => map.compute('k', callback)).toThrow(type);
    expect(() => map.merge('k', 5, callback)).toThrow(type);
    expect(map.put('k', 3)).toBe(1);
  });

  test('one that writes to the same map gets an error, through any handle and for any key', () => {
    const map = new ConcurrentHashMap().set('k', 'v');
    const twin = ConcurrentHashMap.from(structuredClone(map.handle));
    const writes = [
      () => map.set('k', 'x'),
      () => twin.set('other', 'x'),
      () => map.delete('j'),
      () => twin.clear(),
    ];
    for (const write of writes) {
      expect(thrownBy(() => map.compute('k', write))).toMatchObject(withCode('reentrant'));
    }
    expect([...map]).toEqual([['k', 'v']]);
  });

  test('one may read the same map and write to another', () => {
    const map = new ConcurrentHashMap().set('a', '1').set('b', '2');
    const other = new ConcurrentHashMap();
    map.compute('a', (value, key) => other.set(key, value + map.get('b') + map.size).get(key));
    expect(map.get('a')).toBe('122');
  });

  test('computeAsync computes, removes, and honours an aborted signal', async () => {
    const map = new ConcurrentHashMap();
    expect(await map.computeAsync('k', () => 'v'.repeat(1000))).toHaveLength(1000);
    const signal = AbortSignal.abort('no');
    await expect(map.computeAsync('k', () => undefined, { signal })).rejects.toBe('no');
    expect(map.size).toBe(1);
    await map.computeAsync('k', () => undefined);
    expect(map.size).toBe(0);
  });
});

describe('iteration', () => {
  test('an entry present throughout is seen once, while the tables double many times', () => {
    const map = new ConcurrentHashMap<string>({ concurrencyLevel: 2 });
    const stable = Array.from({ length: 200 }, (_, i) => `stable${i}`);
    for (const key of stable) map.set(key, '');
    const seen = [];
    for (const key of map.keys()) {
      seen.push(key);
      if (!key.startsWith('stable')) map.delete(key);
      else for (let i = 0; i < 100; i++) map.set(key, `${i}`).set(`${i}:${key}`, '');
    }
    expect(seen).toEqual(expect.arrayContaining(stable));
    expect(new Set(seen).size).toBe(seen.length);
  });

  test('forEach passes what Map passes', () => {
    const map = new ConcurrentHashMap().set('k', 'v');
    const calls = [];
    map.forEach(function (...given) {
      this.push(given);
    }, calls);
    expect(calls).toEqual([['v', 'k', map]]);
  });
});
