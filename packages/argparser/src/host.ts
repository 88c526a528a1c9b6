/** What the package takes from Node's `process`. Elsewhere there may be none, or a partial one. */

export type Environment = Readonly<Record<string, string | undefined>>;

interface Host {
  argv?: string[];
  env?: Environment;
  stdout?: { columns?: number };
  exitCode?: number | string | null | undefined;
}

export function host(): Host {
  return typeof process === 'undefined' ? {} : process;
}
