/** The files that are copied from public repositories, each at a fixed commit. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Source {
  /** In the folder of test data. */
  file: string;
  /** `owner/repository/commit/path`. */
  origin: string;
  sha256?: string;
}

const TIMEOUT_MS = 120_000;

export function readSources(): Source[] {
  const lines = readFileSync(new URL('../sources.tsv', import.meta.url), 'utf8').split('\n');
  return lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split('\t'))
    .map(([file, origin, sha256]) => ({ file, origin, sha256 }));
}

export function matches({ sha256 }: Source, bytes: Uint8Array): boolean {
  return sha256 === undefined || createHash('sha256').update(bytes).digest('hex') === sha256;
}

/**
 * Puts a file in `folder`, unless it is there already.
 * @param server The URL that origins are relative to.
 * @throws if the download fails or has another checksum. Nothing is written then.
 */
export async function fetchFile(source: Source, folder: string, server: string): Promise<void> {
  const path = join(folder, source.file);
  if (existsSync(path) && matches(source, readFileSync(path))) return;
  const url = `${server.replace(/\/$/, '')}/${source.origin}`;
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  if (!matches(source, bytes)) throw new Error(`${url} does not have the checksum in sources.tsv`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.part`, bytes);
  renameSync(`${path}.part`, path);
}
