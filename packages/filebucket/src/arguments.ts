/** Checks on what callers pass, beyond those that all packages share. */
import { fileURLToPath } from 'node:url';
import { checkString, isUrl, quote, wrongType } from '@x/internal';

export function checkKey(key: string): void {
  checkString('key', key);
}

export function toPath(name: string, value: string | URL | undefined): string | undefined {
  if (value === undefined || (typeof value === 'string' && value !== '')) return value;
  if (isUrl(value)) return fileURLToPath(value.href);
  throw wrongType(name, 'a string that is not empty, or a file URL', value);
}

/** @throws RangeError unless the key's value fits in `dst`. */
export function checkRoom(key: string, byteLength: number, dst: Uint8Array): void {
  if (byteLength <= dst.length) return;
  throw new RangeError(`dst must hold the ${byteLength} bytes of ${quote(key)}, but holds ${dst.length}`);
}
