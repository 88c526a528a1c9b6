import { EventEmitter } from 'node:events';
import { inherits, promisify } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { ours, real } from './oracle.js';

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

test('the exports and the defaults are those of xml2js', () => {
  expect(Object.keys(ours)).toEqual(Object.keys(real));
  expect(Object.keys(ours.processors)).toEqual(Object.keys(real.processors));
  expect(ours.defaults).toStrictEqual(real.defaults);
});

test.each(Object.keys(real.processors))('the processor %s gives the same values', (name) => {
  const inputs =
    '| |A:B:c|xmlns:a|xmlnsx:b|:a|a:|Éa|1|1.0|1.5|0x10|1e3|1e-3| 12 |Infinity|.5|-0|TRUE|False|true\n|a\nb:c'.split(
      '|',
    );
  expect(inputs.map(ours.processors[name])).toStrictEqual(inputs.map(real.processors[name]));
});

// What is expected here is checked against the real module too.
describe.each([
  ['ours', ours],
  ['xml2js', real],
])('%s', (_, module) => {
  const { Parser, parseString, parseStringPromise, ValidationError } = module;

  test('a parser is an EventEmitter, with or without new', () => {
    expect(module.Parser({ trim: true })).toBeInstanceOf(Parser);
    expect(new Parser()).toBeInstanceOf(EventEmitter);
  });

  test('a parser can be extended in the old way and the new', async () => {
    function Old() {
      Parser.call(this, { explicitRoot: false });
    }
    inherits(Old, Parser);
    class New extends Parser {}
    expect(await new Old().parseStringPromise('<a>1</a>')).toBe('1');
    expect(await new New({ explicitRoot: false }).parseStringPromise('<a>1</a>')).toBe('1');
  });

  test('methods work without their parser, and take a Buffer', async () => {
    // oxlint-disable-next-line typescript/unbound-method
    expect(await promisify(new Parser().parseString)(Buffer.from('\uFEFF<a>é</a>'))).toEqual({ a: 'é' });
  });

  test('listeners hear each parse until a reset', () => {
    const heard = [];
    const parser = new Parser().on('end', (result) => heard.push(result));
    for (const xml of ['<a/>', '', '<b/>']) parser.parseString(xml);
    parser.reset();
    parser.parseString('<c/>');
    expect(heard).toEqual([{ a: '' }, null, { b: '' }]);
  });

  test('listeners come before the callback, which removes them', () => {
    const heard = [];
    const parser = new Parser().on('error', () => heard.push('listener'));
    parser.parseString('<a>', (...given) => heard.push(given.length, parser.listenerCount('error')));
    expect(heard).toEqual(['listener', 1, 0]);
  });

  test('bad XML is not thrown when nobody listens', () => {
    expect(() => new Parser().parseString('<a></b>')).not.toThrow();
  });

  test.each(['<a/>', '<a>'])(
    'what the callback throws for %s reaches the caller, and it is not called again',
    (xml) => {
      const callback = vi.fn(() => {
        throw new Error('mine');
      });
      expect(() => parseString(xml, callback)).toThrow('mine');
      expect(callback).toHaveBeenCalledOnce();
    },
  );

  test('what a validator or a processor throws goes to the callback', async () => {
    const error = new ValidationError('no');
    const fail = () => {
      throw error;
    };
    await expect(parseStringPromise('<a/>', { validator: fail })).rejects.toBe(error);
    await expect(parseStringPromise('<a>1</a>', { valueProcessors: [fail] })).rejects.toBe(error);
    expect([error instanceof Error, error.name, JSON.stringify(error)]).toEqual([
      true,
      'Error',
      '{"message":"no"}',
    ]);
  });

  test('a missing document is an error for the callback', async () => {
    await expect(parseStringPromise(undefined)).rejects.toThrow(TypeError);
  });

  test('a processor sees each value once, also when the document turns out not to be well-formed', () => {
    const seen = [];
    const valueProcessors = [(value) => seen.push(value)];
    parseString('<a><b>1</b><b>2<!-- c --><![CDATA[3]]></b><b>\x01</b></a>', { valueProcessors }, () => {});
    expect(seen).toEqual(['1', '23', '\x01']);
  });

  test.each([
    ['', {}, 0],
    ['<a>12345</a>', {}, 1],
    ['<a>12345</a>', { chunkSize: 4 }, 3],
    ['<a>12345</a> <!-- more -->', { chunkSize: 5 }, 3],
    ['<a>12345</a>', { chunkSize: 5, strict: false }, 3],
    ['<a>12345', { chunkSize: 5 }, 2],
  ])('with async, %j and %j call back once, after %i turns', async (xml, options, expected) => {
    const turns = [];
    let turn = 0;
    const count = () => ++turn < 9 && setImmediate(count);
    setImmediate(count);
    parseString(xml, { async: true, ...options }, () => turns.push(turn));
    while (turn < 9) await nextTurn();
    expect(turns).toEqual([expected]);
  });
});

test('with async, what a processor throws still reaches the callback', async () => {
  await expect(
    ours.parseStringPromise('<a>{</a>', { async: true, valueProcessors: [(text) => JSON.parse(text)] }),
  ).rejects.toThrow(SyntaxError);
});

test('a tag in the internal subset is refused, where xml2js takes it for the root', async () => {
  await expect(ours.parseStringPromise('<!DOCTYPE a [<b/>]><a/>')).rejects.toThrow(
    'Invalid markup in the DOCTYPE',
  );
});

test('one parser can read several documents at once', async () => {
  const parser = new ours.Parser({ async: true, chunkSize: 2 });
  expect(await Promise.all(['<a>1</a>', '<b/>'].map((xml) => parser.parseStringPromise(xml)))).toEqual([
    { a: '1' },
    { b: '' },
  ]);
});

test.each([
  {},
  { mergeAttrs: true, explicitArray: false },
  { xmlns: true },
  { attrkey: '__proto__' },
  { charkey: '__proto__' },
])('__proto__ as a name changes no prototype with %j', async (options) => {
  const name = options.charkey ? 'a' : '__proto__';
  const result = await ours.parseStringPromise(
    `<__proto__ ${name}="1">t<${name} x="2"><y>3</y></${name}></__proto__>`,
    options,
  );
  const check = (value) => {
    if (typeof value !== 'object' || value === Object.prototype) return;
    expect(Object.getPrototypeOf(value)).toBe(Array.isArray(value) ? Array.prototype : Object.prototype);
    Object.values(value).forEach(check);
  };
  check(result);
  expect(Object.keys(result)).toEqual(['__proto__']);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test.each([true, false])('depth is limited only by memory, with strict: %s', async (strict) => {
  const depth = 30_000;
  let level = await ours.parseStringPromise('<A>'.repeat(depth) + '</A>'.repeat(depth), {
    strict,
    explicitArray: false,
  });
  let count = 0;
  for (; level !== ''; level = level.A) count++;
  expect(count).toBe(depth);
});

test.each([
  ['<a value="1"/>', { mergeAttrs: true, charkey: 'value' }, 'choose another charkey'],
  [
    '<a c="1"><b/></a>',
    { attrkey: 'c', childkey: 'c', explicitChildren: true, preserveChildrenOrder: true },
    'choose another childkey',
  ],
])('a name that is one of the keys gives a clear error: %s', async (xml, options, message) => {
  await expect(ours.parseStringPromise(xml, options)).rejects.toThrow(message);
});
