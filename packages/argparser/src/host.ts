/** What the package takes from Node's `process`. Elsewhere there may be none, or a partial one. */

export type Environment = Readonly<Record<string, string | undefined>>;

interface Stream {
  columns?: number;
  isTTY?: boolean;
  errored?: (Error & { code?: string }) | null;
}

interface Host {
  argv?: string[];
  execArgv?: string[];
  env?: Environment;
  stdout?: Stream;
  stderr?: Stream;
  exitCode?: number | string | null | undefined;
}

export function host(): Host {
  return typeof process === 'undefined' ? {} : process;
}

/** The program's own arguments. Under `node -e` and `node -p`, no script's path comes before them. */
export function processArguments(): string[] {
  const { argv = [], execArgv = [] } = host();
  const isInline =
    execArgv.some((word) => /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/.test(word)) &&
    // A worker inherits those flags, but has a path.
    process.getBuiltinModule?.('worker_threads').isMainThread;
  return argv.slice(isInline ? 1 : 2);
}
