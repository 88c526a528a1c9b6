/** `npm run manifests`: completes each public package's manifest. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { completed } from './manifests.js';
import { publicPackages, readManifest, root } from './packages.js';

const paths = publicPackages().map(({ folder }) => {
  const path = join(root, folder, 'package.json');
  writeFileSync(path, JSON.stringify(completed(readManifest(join(root, folder))), undefined, 2));
  return path;
});
execFileSync(process.execPath, [join(root, 'node_modules/oxfmt/bin/oxfmt'), ...paths], { cwd: root });
