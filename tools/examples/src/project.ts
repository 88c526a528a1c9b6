import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bash, quote, type Outcome } from './bash.js';
import type { BlockFile } from './blocks.js';

const NODE_MODULES = fileURLToPath(new URL('../node_modules', import.meta.url));
const XMLQ = join(NODE_MODULES, '@x/xmlq/dist/xmlq.js');
const TSC = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
const TSC_TIMEOUT_MS = 90_000;

const TSCONFIG = {
  extends: fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url)),
  compilerOptions: {
    outDir: 'page',
    declaration: false,
    emitDeclarationOnly: false,
    inlineSourceMap: true,
    // An example may name a value only to show its type, and may use any syntax that a user could.
    noUnusedLocals: false,
    noUnusedParameters: false,
    erasableSyntaxOnly: false,
  },
};

/** A user's project in a temporary folder of its own, with the packages installed and `xmlq` on the PATH. */
export class Project {
  readonly #root = realpathSync(mkdtempSync(join(tmpdir(), 'x-examples-')));
  /** Holds the TypeScript modules. */
  readonly sourceFolder = join(this.#root, 'src');
  /** Holds the compiled modules and the input files. */
  readonly pageFolder = join(this.#root, 'page');

  constructor(modules: readonly BlockFile[], inputs: readonly BlockFile[]) {
    mkdirSync(this.pageFolder);
    symlinkSync(NODE_MODULES, join(this.#root, 'node_modules'));
    write(join(this.#root, 'package.json'), JSON.stringify({ type: 'module' }));
    write(join(this.#root, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    write(join(this.#root, 'bin/xmlq'), `#!/bin/sh\nexec ${quote(process.execPath, XMLQ)} "$@"`, 0o755);
    for (const { name, text } of modules) write(join(this.sourceFolder, name), text);
    for (const { name, text } of inputs) write(join(this.pageFolder, name), text);
  }

  /** Runs tsc, which writes JavaScript even when it finds type errors. */
  compile(): Promise<Outcome> {
    const script = quote(process.execPath, TSC, '--pretty', 'false', '--project', '..');
    return this.run(script, this.sourceFolder, TSC_TIMEOUT_MS);
  }

  /** Makes an empty folder that is removed with the project. */
  emptyFolder(): string {
    return mkdtempSync(join(this.#root, 'run-'));
  }

  /** Runs a script in a fixed environment, so that the caller's colour and locale settings change nothing. */
  run(script: string, cwd: string, timeoutMs: number): Promise<Outcome> {
    const PATH = [join(this.#root, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter);
    const home = this.emptyFolder();
    return bash(script, {
      cwd,
      timeoutMs,
      env: { PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8', TZ: 'UTC' },
    });
  }

  /** Deletes the project and all that was written in it. */
  remove(): void {
    rmSync(this.#root, { recursive: true, force: true });
  }
}

function write(path: string, text: string, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`, { mode });
}
