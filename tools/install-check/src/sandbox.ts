import { cpSync, existsSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { type Package, publicPackages, root, withDependencies } from '@x/workspace/packages';
import { copyProbes } from './probes.js';
import { linkNode, Shell } from './shell.js';

/** A folder outside the checkout, with a git repository of the work tree and the tarballs built from it. */
export class Sandbox {
  readonly repository: string;
  readonly #folder: string;
  readonly #bin: string;

  constructor(folder: string) {
    this.#folder = folder;
    this.#bin = join(folder, 'bin');
    this.repository = join(folder, 'repository');
  }

  /** Fills the empty folder. The repository has the uncommitted changes too, but no ignored file. */
  async create(): Promise<void> {
    linkNode(this.#bin);
    const files = await this.shellIn(root).run('git ls-files -z --cached --others --exclude-standard');
    for (const file of files.split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(this.repository, file));
    }
    await this.shellIn(this.repository).run(
      'git init -q && git add -A && ' +
        'git -c user.name=check -c user.email= -c commit.gpgsign=false commit -q --no-verify -m "Work tree" && ' +
        'npm run pack',
    );
  }

  shellIn(folder: string): Shell {
    return new Shell(folder, this.#bin);
  }

  tarballOf({ name, version }: Package, clone = this.repository): string {
    return join(clone, 'tarballs', `${name.slice(1).replace('/', '-')}-${version}.tgz`);
  }

  /** A shell in a new, empty folder, which has a space in its name. */
  newFolder(): Shell {
    return this.shellIn(mkdtempSync(join(this.#folder, 'my folder-')));
  }

  /** A shell in a new project without dependencies. */
  newProject(): Shell {
    const project = this.newFolder();
    project.write('package.json', '{ "private": true, "type": "module" }\n');
    return project;
  }

  /** A new project with the probes, and the tarballs of a package and of its `@x` dependencies alone. */
  install(owner: Package): Promise<Shell> {
    return this.#projectWith(withDependencies([owner]).map((each) => this.tarballOf(each)));
  }

  /** A new project with the probes, every tarball, every optional peer, and these `tools`. */
  installAll(...tools: string[]): Promise<Shell> {
    const packages = publicPackages();
    const peers = packages.flatMap(({ peerDependencies = {} }) => Object.entries(peerDependencies));
    return this.#projectWith([
      ...packages.map((each) => this.tarballOf(each)),
      ...peers.filter(([name]) => !name.startsWith('@x/')).map((peer) => peer.join('@')),
      ...tools,
    ]);
  }

  /** A shell in a new clone of the repository. */
  async newClone(): Promise<Shell> {
    const clone = this.newFolder();
    await clone.run('git clone -q "$1" .', this.repository);
    return clone;
  }

  async #projectWith(dependencies: string[]): Promise<Shell> {
    const project = this.newProject();
    await project.run('npm install --prefer-offline "$@"', ...new Set(dependencies));
    copyProbes(project);
    return project;
  }
}
