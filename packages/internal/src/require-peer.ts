/** Loads an optional peer dependency on first use. Node only. */

/**
 * `require(name)` from the file that calls this, out of a bundler's sight.
 *
 * That file is read from the call stack, because `import.meta.url` does not survive bundling: in a CommonJS bundle
 * it is undefined, and webpack replaces it with a path on the machine that made the bundle.
 * @throws what `require` throws.
 */
export function requirePeer(name: string): unknown {
  const path = process.getBuiltinModule('node:path');
  const caller = callerFiles().find((file) => file.startsWith('file:') || path.isAbsolute(file));
  const from = caller ?? process.argv[1] ?? process.execPath;
  return process.getBuiltinModule('node:module').createRequire(from)(name);
}

/** Innermost first; none where `Error` is frozen. */
function callerFiles(): string[] {
  let files: string[] = [];
  const settings = {
    stackTraceLimit: 10,
    prepareStackTrace(_: unknown, sites: NodeJS.CallSite[]): void {
      files = sites.map((site) => site.getFileName() ?? '');
    },
  };
  const saved = Object.keys(settings).map((key): [string, unknown] => [key, Reflect.get(Error, key)]);
  for (const [key, value] of Object.entries(settings)) Reflect.set(Error, key, value);
  try {
    const holder: { stack?: string } = {};
    Error.captureStackTrace(holder, requirePeer);
    // Reading the stack is what prepares it. Unlike a property access, a minifier leaves this call in.
    Reflect.set(holder, 'prepared', holder.stack);
  } finally {
    for (const [key, value] of saved) Reflect.set(Error, key, value);
  }
  return files;
}
