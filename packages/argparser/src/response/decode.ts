import { textDecoderClass } from '@x/internal';

/** Makes the error for a fault at a line of the file being read. */
export type Fault = (message: string, line: number) => Error;

const LINE_END = /\r\n?/g;

/** The text of a response file, without a byte-order mark and with `\n` for every line end. */
export function decode(content: Uint8Array | string, fault: Fault): string {
  const raw = typeof content === 'string' ? content : decodeBytes(content, fault);
  const nul = raw.indexOf('\0');
  if (nul >= 0) throw fault('NUL character; expected text in UTF-8 or UTF-16', lastLine(raw.slice(0, nul)));
  return raw.replace(/^\ufeff+/, '').replace(LINE_END, '\n');
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  // No word holds a NUL, so one at the start is half of an ASCII character in UTF-16.
  if (bytes[1] === 0) return 'UTF-16LE';
  return bytes[0] === 0 ? 'UTF-16BE' : 'UTF-8';
}

function decodeBytes(bytes: Uint8Array, fault: Fault): string {
  const encoding = encodingOf(bytes);
  try {
    return new (textDecoderClass())(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw fault(`invalid ${encoding}; save the file as UTF-8`, lastLine(validStart(bytes, encoding)));
  }
}

/** The text before the first malformed sequence. A decoder does not say where it failed, so this bisects. */
function validStart(bytes: Uint8Array, encoding: string): string {
  let text = '';
  for (let valid = 0, invalid = bytes.length; invalid - valid > 1;) {
    const middle = Math.floor((valid + invalid) / 2);
    try {
      text = new (textDecoderClass())(encoding, { fatal: true }).decode(bytes.subarray(0, middle), {
        stream: true,
      });
      valid = middle;
    } catch {
      invalid = middle;
    }
  }
  return text;
}

function lastLine(text: string): number {
  return text.replace(LINE_END, '\n').split('\n').length;
}
