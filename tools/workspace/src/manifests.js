/** The fields of a public package's manifest that follow from its entry points. */
import { moduleNameOf } from './packages.js';

/** The releases in which `require` loads an ES module without a flag. */
export const NODE_RANGE = '^20.19.0 || >=22.12.0';

const COMMONJS_STEP = 'node ../../tools/workspace/src/commonjs.js';

/**
 * @param {string} name
 * @param {boolean} hasNodeBuild Whether Node has modules of its own, in `dist/node`. See lazy-parts.ts.
 */
function conditionsOf(name, hasNodeBuild) {
  const module = `./dist/${name}.js`;
  const node = hasNodeBuild ? `./dist/node/${name}.js` : module;
  return {
    require: {
      types: `./dist/cjs/${name}.d.ts`,
      // Bundlers take the first and Node the second, so that `import` and `require` share one copy.
      module,
      'module-sync': hasNodeBuild ? { production: module, default: node } : module,
      default: `./dist/cjs/${name}.js`,
    },
    types: `./dist/${name}.d.ts`,
    // Bundlers have `module`, or at least `production`, and can drop more of the plain build.
    ...(hasNodeBuild && { node: { module, production: module, default: node } }),
    default: module,
  };
}

/**
 * The manifest as it should be. Of an entry in `exports`, only the path of its ES module needs to be given.
 * @param {import('./packages.js').Manifest} manifest
 * @returns {import('./packages.js').Manifest}
 */
export function completed(manifest) {
  const engines = { node: NODE_RANGE };
  if (manifest.exports === undefined) return { ...manifest, engines };

  const exports = { ...manifest.exports };
  const hasNodeBuild = typeof exports['.'] === 'object' && 'node' in exports['.'];
  /** @type {Record<string, string[]>} */
  const subpathTypes = {};
  for (const [subpath, target] of Object.entries(exports)) {
    const name = moduleNameOf(target);
    if (name === undefined) continue;
    exports[subpath] = conditionsOf(name, hasNodeBuild);
    if (subpath !== '.') subpathTypes[subpath.slice('./'.length)] = [`./dist/cjs/${name}.d.ts`];
  }
  const build = manifest.scripts?.build ?? '';
  const main = moduleNameOf(exports['.']);
  return {
    ...manifest,
    exports,
    // These three are for resolvers that do not read `exports`, such as TypeScript's `node10`.
    main: `./dist/cjs/${main}.js`,
    types: `./dist/cjs/${main}.d.ts`,
    typesVersions: Object.keys(subpathTypes).length > 0 ? { '*': subpathTypes } : undefined,
    scripts: {
      ...manifest.scripts,
      build: build.includes(COMMONJS_STEP) ? build : `${build} && ${COMMONJS_STEP}`,
    },
    engines,
  };
}
