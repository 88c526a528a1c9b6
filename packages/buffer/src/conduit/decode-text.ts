import { IOError } from '../io-error.js';
import type { Remedy } from '../remedy.js';
import { resolveEncoding } from '../text/bom.js';
import type { Encoding, EncodingOptions } from '../text/encoding.js';
import { decodeLong } from '../text/long-text.js';
import type { Named } from './channel.js';

const STATE_ENCODING: Remedy = {
  action: 'set',
  option: 'encoding',
  text: 'if it is in another encoding, pass the encoding option',
};

/** What `text()` makes of a conduit's bytes. An error names the conduit, and the way out. */
export function decodeText(
  source: Named,
  bytes: Uint8Array,
  stated: Encoding,
  options: EncodingOptions,
): string {
  const { encoding, bomLength } = resolveEncoding(bytes, stated);
  try {
    // The mark is decoded too, so that an error's offset counts it.
    return decodeLong(bytes, encoding, options).slice(bomLength > 0 ? 1 : 0);
  } catch (cause) {
    if (!(cause instanceof IOError)) throw cause;
    const { code, offset, problem = cause.message } = cause;
    const remedy = cause.remedy ?? (code === 'encoding' && bomLength === 0 ? STATE_ENCODING : undefined);
    throw new IOError(code, `${source.name}: ${problem}`, { offset, path: source.path, remedy, cause });
  }
}
