import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { postgresSaslprep, saslprep } from '../../src/index.js';
import { programs, startServer } from './postgres-server.js';

/** Each password that must stay as it is has a no-break space, which shows whether it was mapped. */
const CASES = [
  ['ASCII with a control character', 'a\tb', 'a\tb'],
  ['an ordinary password', 'I\u00adX\u00a0\u2168e\u0301', 'IX IX\u00e9'],
  ['the zero-width space', 'a\u200bb', 'a b'],
  ['nothing once mapped', '\u00ad', '\u00ad'],
  ['a prohibited character', '\u00a0\u0007'],
  ['an emoji', '\u00a0😀'],
  ['a newer character that normalises to an old one', '\u00a0\u1d2c'],
  ['a prohibited character that normalises to an allowed one', '\u00a0a\u0340'],
  ['both directions', '\u05d0\u00a0a'],
  ['right-to-left text that ends in a digit', '\u05d0\u00a01'],
  ['a direction that only normalising breaks', '\u05d0\u2122\u05d0', '\u05d0TM\u05d0'],
  ['a mark that only normalising puts last', '\ufb1d', '\u05d9\u05b4'],
  ['a direction that only normalising mends', '\u05d0\u00a0\u2135'],
  ['an ideograph that Unicode corrected', '\u{2f868}', '\u36fc'],
  ['a non-character', '\u00a0\u{ffffe}'],
].map(([name, password, prepared = password]) => [name, password, prepared]);

test.each(CASES)('%s', (_, password, prepared) => {
  expect(postgresSaslprep(password)).toBe(prepared);
});

test('what is not a string is refused', () => {
  expect(() => postgresSaslprep(Buffer.from('a'))).toThrow(TypeError);
});

describe.skipIf(!programs)('against a PostgreSQL server', { timeout: 120_000 }, () => {
  let server;
  beforeAll(async () => {
    server = await startServer();
  }, 120_000);
  afterAll(() => server?.stop());

  test('each unusual password logs in', async () => {
    const odd = Array.from(
      'a1 \u00a0\u00ad\u200b\u0301\u0340\u05d0\u0627\ufb1d\ufdfa\u2135\u2800\u1100\u1161\u11a8ｶﾞⅨ',
    );
    const unit = fc.oneof(
      { arbitrary: fc.constantFrom(...odd), weight: 4 },
      fc.integer({ min: 0xa0, max: 0x33ff }).map((codePoint) => String.fromCodePoint(codePoint)),
    );
    const generated = fc.sample(fc.string({ unit, minLength: 1, maxLength: 4 }), {
      seed: 4013,
      numRuns: 100,
    });
    const passwords = [...CASES.map(([, password]) => password), ...generated];
    server.execute(passwords.map((text, at) => `CREATE USER u${at} PASSWORD '${text}';`).join('\n'));

    const refused = [];
    for (const [at, password] of passwords.entries()) {
      if (!(await server.logsIn(`u${at}`, postgresSaslprep(password)))) refused.push(password);
    }
    expect(refused).toEqual([]);
  });

  test("the RFC's answer does not always log in", async () => {
    server.execute("CREATE USER strict PASSWORD 'a\u0340';");
    expect(await server.logsIn('strict', saslprep('a\u0340'))).toBe(false);
  });
});
