import { messageOf, outOfRange, toBytes, wrongType } from '@x/internal';
import type { Word } from '../scan/cursor.js';
import { printable, quote, UsageError } from '../usage-error.js';
import { decode, type Fault } from './decode.js';
import { readFile } from './read-file.js';
import { splitWords } from './split.js';

type Reader = (path: string) => ArrayBufferLike | ArrayBufferView | string;

/** How `@path` words are read. */
export interface ResponseFileOptions {
  /** Returns the content of a file, or throws. Default: reads from Node's file system, up to `maxBytes`. */
  readonly read?: Reader;
  /** How deep files may name other files. Default: 32. */
  readonly maxDepth?: number;
  /** The size of all files read in one parse; a string counts its length. Default: 64 MiB. */
  readonly maxBytes?: number;
}

export function checkResponseFileOptions(options: ResponseFileOptions): void {
  if (typeof options !== 'object') throw wrongType('responseFiles', 'a boolean or an object', options);
  const { read } = options;
  if (read !== undefined && typeof read !== 'function')
    throw wrongType('responseFiles.read', 'a function', read);
  for (const name of ['maxDepth', 'maxBytes'] as const) {
    const limit = options[name];
    if (limit !== undefined && !(typeof limit === 'number' && limit > 0)) {
      throw outOfRange(`responseFiles.${name}`, 'a positive number', limit);
    }
  }
}

/** Reads the response files of one command line. */
export class Expander {
  #byteCount = 0;

  /** The words in the file that an `@path` word names. */
  expand(source: Word, { read, maxDepth = 32, maxBytes = 64 * 1024 * 1024 }: ResponseFileOptions): Word[] {
    checkNesting(source, maxDepth);
    const file = source.text.slice(1);
    const content = readContent(file, source, read ?? ((path) => readFile(path, maxBytes - this.#byteCount)));
    this.#byteCount += content.length;
    if (this.#byteCount > maxBytes) {
      const message = `with ${quote(file)}, response files exceed ${maxBytes} bytes (maxBytes)`;
      throw new UsageError('response-file', message, source);
    }

    const { index } = source;
    const fault: Fault = (message, line) => new UsageError('response-file', message, { index, file, line });
    const words: Word[] = [];
    splitWords(
      decode(content, fault),
      (text, line) => words.push({ text, index, file, line, source }),
      fault,
    );
    return words;
  }
}

/** Paths need no resolving to find a cycle: going round one comes back to the same spelling. */
function checkNesting(source: Word, maxDepth: number): void {
  const chain = [source.text];
  for (let outer = source.source; outer; outer = outer.source) {
    chain.push(outer.text);
    if (outer.text === source.text) {
      const cycle = printable(chain.reverse().join(' -> '));
      throw new UsageError('response-file', `response files form a cycle: ${cycle}`, source);
    }
  }
  if (chain.length > maxDepth) {
    throw new UsageError(
      'response-file',
      `response files nest more than ${maxDepth} deep (maxDepth)`,
      source,
    );
  }
}

function readContent(file: string, source: Word, read: Reader): Uint8Array | string {
  let content: ReturnType<Reader>;
  try {
    content = read(file);
  } catch (cause) {
    const message = `cannot read response file ${quote(file)}: ${printable(messageOf(cause))}`;
    throw new UsageError('response-file', message, { ...source, cause });
  }
  return typeof content === 'string'
    ? content
    : toBytes('the result of responseFiles.read', content, 'bytes or a string');
}
