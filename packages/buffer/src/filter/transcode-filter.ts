import { checkOptions } from '@x/internal';
import { concat } from '../bytes.js';
import { IOError } from '../io-error.js';
import { ChunkDecoder } from '../text/chunk-decoder.js';
import type { Encoding, EncodingOptions } from '../text/encoding.js';
import { getEncoding } from '../text/get-encoding.js';
import { encodeUtf8 } from '../text/utf8.js';
import { utf8Length } from '../text/utf8-length.js';
import { type Converter, ConvertingFilter } from './converting-filter.js';

/** Options of a TranscodeFilter. */
export interface TranscodeOptions extends EncodingOptions {
  /** Begin the output with a byte order mark. Default: false. */
  bom?: boolean | undefined;
}

const ESCAPE = 0x1b;
/** The length of `ESC ( B`, with which ISO-2022-JP text returns to ASCII at its end. */
const SHIFT_LENGTH = 3;

function toUtf8(encoding: Encoding, options: EncodingOptions): Converter {
  const decoder = new ChunkDecoder(encoding, options);
  return {
    convert: (input) => encodeUtf8(decoder.decode(input)),
    finish: () => encodeUtf8(decoder.decode(new Uint8Array(0), true)),
    fault: () => decoder.fault,
  };
}

function fromUtf8(encoding: Encoding, options: EncodingOptions, mark: Uint8Array): Converter {
  const decoder = getEncoding('utf-8').decoder(options);
  let offset = 0;
  let held = mark;

  function encode(text: string): Uint8Array {
    try {
      return encoding.encode(text, options);
    } catch (cause) {
      if (!(cause instanceof IOError) || cause.index === undefined) throw cause;
      // An index into one block would mean nothing to the caller.
      const at = offset + utf8Length(text.slice(0, cause.index));
      const message = cause.message.replace(/index \d+$/, `byte ${at}`);
      throw new IOError('encoding', message, { offset: at, cause });
    }
  }

  function convert(input: Uint8Array, final: boolean): Uint8Array {
    const text = decoder.decode(input, final);
    const bytes = encode(text);
    offset += utf8Length(text);
    if (bytes.length === 0 && !final) return bytes;
    // ISO-2022-JP forbids two shifts in a row, so a block's closing one waits to see how the next begins.
    const shifts = encoding.name === 'iso-2022-jp';
    const output = held.length === 0 || (shifts && bytes[0] === ESCAPE) ? bytes : concat([held, bytes]);
    const endsShifted = shifts && !final && output.at(-SHIFT_LENGTH) === ESCAPE;
    const end = output.length - (endsShifted ? SHIFT_LENGTH : 0);
    held = output.subarray(end);
    return output.subarray(0, end);
  }

  return { convert: (input) => convert(input, false), finish: () => convert(new Uint8Array(0), true) };
}

/**
 * Makes a conduit that holds text in `encoding` read and write as UTF-8. On reading, a byte order mark
 * overrules the encoding, and is dropped; all the text before a bad byte is read before the error comes.
 */
export class TranscodeFilter extends ConvertingFilter {
  constructor(encoding: string | Encoding, options: TranscodeOptions = {}) {
    const stored = getEncoding(encoding);
    const { bom = false, replace } = checkOptions(options);
    if (bom && !stored.name.startsWith('utf-')) throw new RangeError(`${stored.name} has no byte order mark`);
    super(
      () => toUtf8(stored, { replace }),
      () => fromUtf8(stored, { replace }, bom ? stored.encode('\ufeff') : new Uint8Array(0)),
    );
  }
}
