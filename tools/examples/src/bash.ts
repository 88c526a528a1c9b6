import { spawn } from 'node:child_process';

const MAX_OUTPUT_LENGTH = 1 << 20;

/** Where and for how long a script runs. */
export interface BashOptions {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly timeoutMs: number;
}

/** How a script ended. */
export interface Outcome {
  /** Standard output and standard error, in the order written. */
  readonly output: string;
  readonly status: number;
  /** Why the script did not reach its own end, if it did not. */
  readonly aborted: string | undefined;
}

/** Runs a script with empty input. Past a limit, it is killed along with all that it started. */
export function bash(script: string, { cwd, env, timeoutMs }: BashOptions): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn('bash', ['-c', `exec 2>&1; ${script}`], {
      cwd,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    let output = '';
    let aborted: string | undefined;

    function abort(reason: string): void {
      aborted ??= reason;
      child.stdout.destroy();
      child.stderr.destroy();
      try {
        if (child.pid !== undefined) process.kill(-child.pid, 'SIGKILL');
      } catch {
        // The process group has already ended.
      }
    }

    const timer = setTimeout(() => abort(`timed out after ${timeoutMs} ms`), timeoutMs);
    // Bash reports a syntax error before the redirection takes effect.
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (chunk: string) => {
        output += chunk;
        if (output.length > MAX_OUTPUT_LENGTH) abort(`printed more than ${MAX_OUTPUT_LENGTH} characters`);
      });
    }
    child.on('error', reject);
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      resolve({
        output,
        status: status ?? 1,
        aborted: aborted ?? (signal ? `died of ${signal}` : undefined),
      });
    });
  });
}

/** Quotes words so that bash reads each as one argument. */
export function quote(...words: string[]): string {
  return words.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');
}
