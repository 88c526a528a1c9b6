// Without `node:`, as xml2js has it, so that a bundler finds the same stand-in for a browser.
import { setImmediate } from 'timers';
import { wrongType } from '@x/internal';
import type { convertableToString, ParserOptions } from './options.js';
import { DocumentReader } from './read/document-reader.js';
import { Assembler } from './shape/assembler.js';
import { settingsFrom } from './shape/settings.js';

/** How a parse has ended. */
export type Outcome = { result: unknown } | { error: unknown };

function textOf(xml: convertableToString | null | undefined): string {
  if (xml === null || xml === undefined) throw wrongType('the XML', 'a string or a Buffer', xml);
  const text = xml.toString();
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** Returns a function that reads one more chunk, and gives the outcome once there is one. */
function begin(text: string, options: ParserOptions, chunkSize: number): () => Outcome | undefined {
  let assembler: Assembler | undefined;
  let reader: DocumentReader | undefined;
  let limit = 0;
  return () => {
    try {
      assembler ??= new Assembler(settingsFrom(options));
      reader ??= new DocumentReader(text, Boolean(options.strict), Boolean(options.xmlns), assembler);
      limit = Math.min(limit + chunkSize, text.length);
      return reader.readUntil(limit) ? { result: assembler.result } : undefined;
    } catch (error) {
      return { error };
    }
  };
}

/** Calls `finish` once: before it returns, unless `async` is set and there is something to read. */
export function parse(
  xml: convertableToString,
  options: ParserOptions,
  finish: (outcome: Outcome) => void,
): void {
  let text: string;
  try {
    text = textOf(xml);
  } catch (error) {
    return finish({ error });
  }
  if (!/\S/.test(text)) return finish({ result: null });

  const chunkSize = Math.floor(Number(options.chunkSize));
  const readChunk = begin(text, options, options.async && chunkSize > 0 ? chunkSize : Infinity);
  const step = (): void => {
    const outcome = readChunk();
    if (outcome) finish(outcome);
    else setImmediate(step);
  };
  if (options.async) setImmediate(step);
  else step();
}
