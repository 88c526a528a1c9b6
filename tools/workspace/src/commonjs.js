/**
 * The last step of a library's build: fills `dist/cjs` from the ES modules and declarations in `dist`.
 *
 * The CommonJS code is for loaders that cannot `require` an ES module, such as Jest's. The declarations move
 * there, and those of the ES modules re-export them, so that a class is one type however it was imported.
 */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix } from 'node:path';
import { build } from 'rolldown';
import { portable, reachableDeclarations } from './declarations.js';
import { moduleNamesOf, readManifest } from './packages.js';

/** Another project's package may come as an ES module alone. Node's own loader can require that, and Jest's cannot. */
const REQUIRE_OUTSIDE = `
function requireOutside(id, requireHere) {
	try {
		return requireHere();
	} catch {
		const { Module } = process.getBuiltinModule("node:module");
		return Object.assign(new Module(__filename), { filename: __filename, paths: module.paths }).require(id);
	}
}
`;

/** @type {import('rolldown').Plugin} */
const requireOutside = {
  name: 'require-outside',
  renderChunk(code) {
    const wrapped = code.replace(
      /(?<![\w.])require\(("([^".][^"]*)")\)/g,
      (call, quoted, /** @type {string} */ id) =>
        id.startsWith('@x/') || isBuiltin(id) ? call : `requireOutside(${quoted}, () => ${call})`,
    );
    return wrapped === code ? null : wrapped + REQUIRE_OUTSIDE;
  },
};

/**
 * @param {string} path In `dist`.
 * @param {string} text
 */
function write(path, text) {
  mkdirSync(dirname(join('dist', path)), { recursive: true });
  writeFileSync(join('dist', path), text);
}

/** @param {string} folder */
function removeDeclarations(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) removeDeclarations(path);
    if (entry.isDirectory() ? readdirSync(path).length === 0 : path.endsWith('.d.ts'))
      rmSync(path, { recursive: true });
  }
}

const names = moduleNamesOf(readManifest('.'));
rmSync('dist/cjs', { recursive: true, force: true });
const declarations = reachableDeclarations(
  'dist',
  names.map((name) => `${name}.d.ts`),
);
removeDeclarations('dist');
write('cjs/package.json', '{ "type": "commonjs" }\n');
for (const [path, text] of declarations) write(`cjs/${path}`, portable(text));
for (const name of names) {
  const from = `from './${posix.relative(posix.dirname(name), `cjs/${name}.js`)}';\n`.replace('./../', '../');
  const hasDefault = /^export (?:default |\{[^}]*\bdefault\b)/m.test(declarations.get(`${name}.d.ts`) ?? '');
  write(`${name}.d.ts`, `export * ${from}${hasDefault ? `export { default } ${from}` : ''}`);
}

await build({
  input: Object.fromEntries(names.map((name) => [name, `dist/${name}.js`])),
  external: /^[^./]/,
  platform: 'node',
  logLevel: 'warn',
  plugins: [requireOutside],
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    exports: 'named',
    esModule: true,
    strict: true,
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    charset: 'ascii',
  },
});
