import { randomBytes } from 'node:crypto';
import { fchmodSync, fchownSync, realpathSync, renameSync, rmSync, type Stats, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { IOError } from '@x/buffer';
import { FileConduit } from '@x/buffer/node';

const PERMISSION_BITS = 0o7777;
const UNCHANGED = -1;

/**
 * Writes a new file beside the old one and renames it over that, so a reader or a crash sees one or the other,
 * whole. A symbolic link is followed, and so stays a link.
 * @throws IOError, and then the file is as it was.
 */
export async function replaceFile(
  path: string,
  content: Uint8Array,
  { gzip }: { gzip: boolean },
): Promise<void> {
  const filter = gzip ? new (await import('@x/buffer/gzip')).GzipFilter() : null;
  let draft: string | undefined;
  try {
    const target = realpathSync.native(path);
    const stats = statSync(target);
    const name = join(dirname(target), `.xmlq-${randomBytes(6).toString('hex')}`);
    const file = FileConduit.open(name, 'wx', { mode: 0o600 });
    draft = name;
    try {
      // A filter writes its trailer as it is closed, so it gets a conduit that leaves the descriptor open.
      const writer = FileConduit.from(file.fd);
      if (filter) writer.attach(filter);
      writer.writeAll(content).close();
      copyOwner(file.fd, stats);
      fchmodSync(file.fd, stats.mode & PERMISSION_BITS);
      file.sync();
    } finally {
      file.close();
    }
    renameSync(draft, target);
  } catch (cause) {
    if (draft !== undefined) rmSync(draft, { force: true });
    const reason = systemReason(cause);
    if (reason === undefined) throw cause;
    throw new IOError('system', `cannot replace the file, which is unchanged: ${reason}`, { path, cause });
  }
}

/** Only root may give a file away. Others can still keep its group, if they belong to that. */
function copyOwner(fd: number, { uid, gid }: Stats): void {
  for (const owner of [uid, UNCHANGED]) {
    try {
      return fchownSync(fd, owner, gid);
    } catch (error) {
      if (systemReason(error) === undefined) throw error;
    }
  }
}

/** Why a system call failed, without the name of the draft. Node words it as `EACCES: permission denied, …`. */
function systemReason(error: unknown): string | undefined {
  const original = error instanceof IOError ? error.cause : error;
  if (!(original instanceof Error && 'syscall' in original)) return undefined;
  return original.message.replace(/^(\w+): ([^,]+).*/s, '$2 ($1)');
}
