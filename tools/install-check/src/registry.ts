/** A Verdaccio on the loopback address. It has no uplink, so it holds only what is published to it. */
import { once } from 'node:events';
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Shell } from './shell.js';
import { TOOLS } from './tools.js';

export interface Registry {
  url: string;
  /** Options for npm that send the `@x` scope here. Other packages come from where they always do. */
  npmOptions: string[];
  close(): void;
}

/** Installs Verdaccio in an empty project, and starts it. */
export async function startRegistry(project: Shell): Promise<Registry> {
  await project.run('npm install --prefer-offline "$@"', ...TOOLS.verdaccio);
  // This is its documented way to start from a program.
  const { runServer } = createRequire(join(project.folder, 'package.json'))('verdaccio') as {
    runServer: (config: object) => Promise<Server>;
  };
  const server = await runServer({
    self_path: join(project.folder, 'config.yaml'),
    storage: join(project.folder, 'storage'),
    uplinks: {},
    packages: { '@x/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('the server has no port');
  const host = `//127.0.0.1:${address.port}/`;
  return {
    url: `http:${host}`,
    // npm will not publish without a token, though this registry asks for none.
    npmOptions: [`--@x:registry=http:${host}`, `--${host}:_authToken=none`],
    close: () => void server.close(),
  };
}
