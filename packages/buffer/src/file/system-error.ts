import type { Named } from '../conduit/channel.js';
import { IOError } from '../io-error.js';

/** The `code` of an error from a system call, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  if (typeof error !== 'object' || error === null || !('syscall' in error) || !('code' in error))
    return undefined;
  return String(error.code);
}

/** A failed system call as an IOError that names the file. Any other error is returned as it is. */
export function systemError({ name, path }: Named, action: string, cause: unknown): unknown {
  const systemCode = systemCodeOf(cause);
  if (systemCode === undefined) return cause;
  // Node words it as "ENOENT: no such file or directory, open 'name'".
  const reason = /^\w+: ([^,]+)/.exec(String(cause).replace(/^Error: /, ''))?.[1] ?? 'failed';
  const code = systemCode === 'EPIPE' ? 'broken-pipe' : 'system';
  return new IOError(code, `${name}: cannot ${action}: ${reason} (${systemCode})`, {
    path,
    systemCode,
    cause,
  });
}
