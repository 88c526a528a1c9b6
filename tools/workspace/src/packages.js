/** What the workspace holds, read from its manifests. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** @typedef {string | { default: string }} Target An entry in `exports`. */

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @property {Record<string, Target>} [exports]
 * @property {string} [main]
 * @property {string} [types]
 * @property {Record<string, Record<string, string[]>>} [typesVersions]
 * @property {Record<string, string>} [bin]
 * @property {Record<string, string>} [scripts]
 * @property {{ node: string }} [engines]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/** @typedef {Manifest & { folder: string }} Package A manifest, with its folder relative to the root. */

/**
 * @typedef {object} Entry
 * @property {string} specifier What users import.
 * @property {string} folder The package's folder, relative to the root.
 * @property {string} types The declarations, relative to that folder.
 */

export const root = resolve(import.meta.dirname, '../../..');

/**
 * @param {string} folder
 * @returns {Manifest}
 */
export function readManifest(folder) {
  /** @type {unknown} */
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  // Only this workspace's own manifests are read.
  return /** @type {Manifest} */ (manifest);
}

/**
 * Every package under `packages/` and `tools/`.
 * @returns {Package[]}
 */
export function allPackages(workspace = root) {
  return ['packages', 'tools']
    .flatMap((group) => readdirSync(join(workspace, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(workspace, folder, 'package.json')))
    .map((folder) => ({ ...readManifest(join(workspace, folder)), folder }));
}

/** The packages that users install. */
export function publicPackages() {
  return allPackages().filter((each) => !each.private);
}

/**
 * `packages` and the workspace packages that they need at run time, each after its dependencies.
 * @param {Package[]} packages
 * @returns {Package[]}
 */
export function withDependencies(packages) {
  const known = publicPackages();
  /** @type {Map<string, Package>} */
  const ordered = new Map();
  /** @param {Package} next */
  function visit(next) {
    known.filter(({ name }) => next.dependencies?.[name] && !ordered.has(name)).forEach(visit);
    ordered.set(next.name, next);
  }
  packages.forEach(visit);
  return [...ordered.values()];
}

/**
 * `name` for `./dist/name.js`; undefined for a file that is not built, such as `./package.json`.
 * @param {Target} target
 */
export function moduleNameOf(target) {
  return /^\.\/dist\/(.+)\.js$/.exec(typeof target === 'string' ? target : target.default)?.[1];
}

/**
 * The modules in a package's `exports` and `bin`, each once.
 * @param {Pick<Manifest, 'exports' | 'bin'>} manifest
 */
export function moduleNamesOf({ exports = {}, bin = {} }) {
  const names = [...Object.values(exports), ...Object.values(bin)].flatMap(
    (each) => moduleNameOf(each) ?? [],
  );
  return [...new Set(names)];
}

/**
 * A package's entry points. Of several subpaths that lead to one module, the first stands for all.
 * @param {Package} owner
 * @returns {Entry[]}
 */
export function entriesOf({ name, folder, exports = {} }) {
  return moduleNamesOf({ exports }).map((module) => {
    const subpath = Object.keys(exports).find((key) => moduleNameOf(exports[key]) === module) ?? '.';
    return { specifier: name + subpath.slice(1), folder, types: `./dist/${module}.d.ts` };
  });
}
