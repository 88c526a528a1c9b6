/** A user's shell on a machine that has Node but not pnpm, and knows nothing of this checkout. */
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import type { Readable } from 'node:stream';

/** What npm, pnpm, Turbo and Vitest add to the environment of a script. */
const TOOL_VARIABLE = /^(?:p?npm_|turbo_|vitest|x_|(?:init_cwd|node_path|node_env|force_color)$)/i;
/** What npm needs to reach its registry. */
const NETWORK_SETTING = /^npm_config_.*(?:registry|proxy|cafile|cache|userconfig)$/i;
const TIMEOUT_MS = 500_000;

const searchPath = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((each) => !each.includes('node_modules/.bin'));

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Service {
  /** Both streams so far. */
  output(): string;
  stop(): Promise<void>;
}

/** The path of a program on the PATH. */
export function which(program: string): string | undefined {
  return searchPath.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/** Links Node's programs into `bin`, since their own folder may hold pnpm too. */
export function linkNode(bin: string): void {
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, 'node'));
  for (const program of ['npm', 'npx']) {
    const path = which(program);
    if (path === undefined) throw new Error(`${program} is not on the PATH`);
    symlinkSync(path, join(bin, program));
  }
}

export class Shell {
  readonly folder: string;
  readonly #env: NodeJS.ProcessEnv;

  /** `bin` has been through `linkNode`. */
  constructor(folder: string, bin: string) {
    const variables = Object.entries(process.env).filter(
      ([name]) => !TOOL_VARIABLE.test(name) || NETWORK_SETTING.test(name),
    );
    const path = [bin, ...searchPath.filter((each) => !existsSync(join(each, 'pnpm')))].join(delimiter);
    this.folder = folder;
    this.#env = { ...Object.fromEntries(variables), PATH: path, NO_COLOR: '1' };
  }

  /** Writes a file in the folder, or below it. */
  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  #spawn(script: string, args: string[], detached = false): ChildProcessByStdio<null, Readable, Readable> {
    return spawn('/bin/sh', ['-c', script, 'sh', ...args], {
      cwd: this.folder,
      env: this.#env,
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: TIMEOUT_MS,
      detached,
    });
  }

  /** Starts a script that does not end by itself. */
  start(script: string, ...args: string[]): Service {
    const child = this.#spawn(script, args, true);
    const closed = new Promise((resolve) => child.on('close', resolve));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    return {
      output: () => output,
      async stop() {
        const isRunning = child.exitCode === null && child.signalCode === null;
        // The whole process group, as Ctrl-C would.
        if (isRunning && child.pid !== undefined) process.kill(-child.pid, 'SIGINT');
        await closed;
      },
    };
  }

  /** Runs a script with empty input. `args` are its `$1`, `$2` and so on. */
  attempt(script: string, ...args: string[]): Promise<Outcome> {
    const child = this.#spawn(script, args);
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (status) => resolve({ status, stdout, stderr }));
    });
  }

  /** As `attempt`, but returns standard output, and throws with all the output on failure. */
  async run(script: string, ...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(script, ...args);
    if (status !== 0)
      throw new Error(`${[script, ...args].join(' ')}: exit code ${status}\n${stdout}${stderr}`);
    return stdout;
  }
}
