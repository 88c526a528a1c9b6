/** What the workspace holds, read from its manifests. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @property {Record<string, { types: string, default: string }>} [exports]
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
 * @param {Package} owner
 * @returns {Entry[]}
 */
export function entriesOf({ name, folder, exports = {} }) {
  return Object.entries(exports).map(([subpath, { types }]) => {
    const specifier = name + subpath.slice(1);
    return { specifier, folder, types };
  });
}
