import { IOError } from '../io-error.js';
import { decodeFile } from '../text/bom.js';
import type { Encoding, EncodingOptions } from '../text/encoding.js';
import type { Named } from './channel.js';

/** What `text()` makes of a conduit's bytes. An error names the conduit, and the way out. */
export function decodeText(
  source: Named,
  bytes: Uint8Array,
  encoding: Encoding,
  options: EncodingOptions,
): string {
  try {
    return decodeFile(bytes, encoding, options);
  } catch (cause) {
    if (!(cause instanceof IOError)) throw cause;
    const message = `${source.name}: ${cause.message}; if it is in another encoding, pass the encoding option`;
    throw new IOError(cause.code, message, { offset: cause.offset, path: source.path, cause });
  }
}
