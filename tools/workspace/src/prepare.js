/**
 * The root's `prepare` script: builds the public packages when npm installs the repository from git.
 * npm has installed the compilers by then, so this needs neither pnpm nor Turbo.
 */
import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { publicPackages, root, withDependencies } from './packages.js';

// pnpm runs `prepare` after each install in a checkout, where building is Turbo's job.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  for (const { folder } of withDependencies(publicPackages())) {
    execSync('npm run build', { cwd: join(root, folder), stdio: 'inherit' });
  }
}
