import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';

/** What a user's bundler makes of one import from the built package. */
async function bundle(entry, names) {
  const built = fileURLToPath(new URL(`../dist/${entry}.js`, import.meta.url));
  const source = `export ${names} from ${JSON.stringify(built)};`;
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? source : null),
  };
  const build = await rolldown({ input: 'app', plugins: [app] });
  const { output } = await build.generate({ format: 'iife', name: 'app', minify: true });
  await build.close();
  return output[0].code;
}

/** The names of the generated tables whose packed text a bundle holds. Short ones could be there by chance. */
function tablesIn(code) {
  return ['rfc3454', 'unicode-3.2', 'unicode-17', 'idna']
    .map((file) => readFileSync(new URL(`../src/tables/${file}.ts`, import.meta.url), 'utf8'))
    .flatMap((source) => [...source.matchAll(/const (\w+) = [^']+'([^']+)'/g)])
    .filter(([, , packed]) => packed.length > 100 && code.includes(packed))
    .map(([, name]) => name);
}

test('a bundle of saslprep is under 12 kB, and works with nothing but the language', async () => {
  const code = await bundle('index', '{ saslprep }');
  expect(Buffer.byteLength(code)).toBeLessThan(12_000);
  expect(runInNewContext(`${code}; app.saslprep('\u2168')`)).toBe('IX');
});

test('a bundle of all of IDNA is under 25 kB gzipped, and works with nothing but the language', async () => {
  const code = await bundle('idna', '*');
  expect(gzipSync(code).length).toBeLessThan(25_000);
  expect(runInNewContext(`${code}; app.toAscii('B\u00fccher.example')`)).toBe('xn--bcher-kva.example');
});

test.each([
  ['index', 'saslprep', 'tableA1 tableC4 tableD1 tableD2 combiningMarks'],
  ['index', 'nameprep', 'tableA1 tableB2 tableC4 tableD1 tableD2 combiningMarks'],
  ['index', 'ldap', 'tableA1 tableC4 combiningMarks'],
  ['index', 'nfs4CsPrep', 'tableA1 tableC4'],
  ['index', 'StringPrepError', ''],
  ['idna', 'punycode', ''],
  ['precis', 'opaqueString', 'unassigned viramas joinsFollowing joinsPreceding transparent'],
  ['precis', 'foldCaseAndWidth', 'widthMapping caseFolding'],
])('a bundle of %s.%s holds only the tables it needs', async (entry, name, tables) => {
  expect(tablesIn(await bundle(entry, `{ ${name} }`)).join(' ')).toBe(tables);
});

test('the root entry loads nothing of PRECIS or IDNA', () => {
  const read = (file) => readFileSync(new URL(`../dist/${file}`, import.meta.url), 'utf8');
  const root = read('index.js');
  const imported = [...root.matchAll(/ from "(.+)";/g)].map(([, file]) => read(file));
  expect(tablesIn([root, ...imported].join()).join(' ')).toBe(
    'tableA1 tableB2 tableB3 tableC4 tableD1 tableD2 combiningMarks',
  );
});

test('both built entries throw the one error class', async () => {
  const [root, precis] = await Promise.all([import('../dist/index.js'), import('../dist/precis.js')]);
  expect(() => precis.nickname.enforce('')).toThrow(root.StringPrepError);
});
