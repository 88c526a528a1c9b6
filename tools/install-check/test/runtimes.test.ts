import { join } from 'node:path';
import { beforeAll, describe, test } from 'vitest';
import { bundle } from '../src/browser.js';
import { isBrowserSafe, probeOf, REPORT, runProbe } from '../src/probes.js';
import { asModule, javaScriptOf } from '../src/programs.js';
import { TOOLS } from '../src/tools.js';
import { entries, expectPassed, expectScanner, sandbox, SCANNER } from './expectations.js';

let project;
beforeAll(async () => {
  project = await sandbox.installAll(...TOOLS.runtimes);
});

describe.each([
  ['Bun', 'DO_NOT_TRACK=1 node_modules/.bin/bun --no-install'],
  ['Deno', 'DENO_NO_UPDATE_CHECK=1 DENO_DIR=.deno node_modules/.bin/deno run --allow-all --cached-only'],
])('%s', (_, runtime) => {
  test.each(entries)('runs $specifier', async (entry) => {
    expectPassed(await runProbe(project, probeOf(entry), runtime));
  });

  test('scans XML with WebAssembly', async () => {
    await expectScanner(project, await runProbe(project, SCANNER, runtime), 'WebAssembly');
  });
});

describe('workerd, without its compatibility with Node', () => {
  const CONFIG = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-06-01",
    ))]);`;

  /** The imports run as the worker starts and the rest in a handler, as in a real worker. No port is opened. */
  async function reportOf(path) {
    const handler = `export default { async test() { console.log((${REPORT})(await run())); } };`;
    project.write(
      `${path}.worker.js`,
      asModule(javaScriptOf(path)).replace('export async', 'async') + handler,
    );
    project.write('worker.js', await bundle(join(project.folder, `${path}.worker.js`)));
    project.write('worker.capnp', CONFIG);
    return JSON.parse(await project.run('node_modules/.bin/workerd test worker.capnp'));
  }

  test.each(entries.filter(isBrowserSafe))('runs $specifier', async (entry) => {
    expectPassed(await reportOf(probeOf(entry)));
  });

  test('refuses to compile WebAssembly, which changes no result', async () => {
    await expectScanner(project, await reportOf(SCANNER), 'TypeScript');
  });
});
