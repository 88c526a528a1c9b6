/** Loads the kernel, and holds the one instance that a thread has. */
import { KERNEL } from '../../generated/kernel.js';
import { NUL } from '../syntax/ascii.js';
import { ROWS, VOCABULARY_COUNT, WINDOW } from './contract.js';
import { type Host, serve } from './host.js';

/** The functions of kernel/index.ts. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly checkCharacters: (start: number) => number;
  readonly scan: (
    start: number,
    tapeShift: number,
    mode: number,
    vocabulary: number,
    row: number,
    outer: number,
    levels: number,
  ) => number;
  readonly countLineEnds: (byteCount: number) => number;
  readonly countCodePoints: (byteCount: number) => number;
  readonly countNodeStarts: (byteCount: number) => number;
  readonly encodeUtf8: (unitCount: number) => number;
  readonly decodeMixed: (byteCount: number) => number;
  readonly forgetVocabularies: () => void;
}

/** Its one import. */
type CallHost = (
  request: number,
  first: number,
  second: number,
  third: number,
  fourth: number,
) => number | void;

/** The part of Node's Buffer that is used. */
interface TextMemory extends Uint8Array {
  write(text: string, start: number, encoding: 'utf16le'): number;
  toString(encoding?: 'utf16le', start?: number, end?: number): string;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: { host: { callHost: CallHost } }) => { exports: Exports };
};

export class Kernel {
  readonly exports: Exports;
  /** Goes up each time the window is filled, so that a scanner can tell whether it still holds its bytes. */
  fillCount = 0;
  /** The scanner whose run this is. It is set for a run alone, so that the kernel keeps no document alive. */
  host: Host | null = null;

  private readonly bytes: Uint8Array;
  private readonly buffer: ArrayBuffer;
  /** The same memory, where the platform can copy strings in and out of it. */
  readonly units: TextMemory | null;
  private vocabularies = new WeakMap<object, number>();
  private lastVocabulary = 0;

  constructor() {
    const module = new WebAssembly.Module(fromBase64(KERNEL.base64));
    const callHost: CallHost = (request, first, second, third, fourth) => {
      if (this.host === null) throw new Error('the kernel called its host outside a run');
      return serve(this.host, request, first, second, third, fourth);
    };
    this.exports = new WebAssembly.Instance(module, { host: { callHost } }).exports;
    this.buffer = this.exports.memory.buffer;
    this.bytes = new Uint8Array(this.buffer);
    this.units = hasNodeBuffer() ? globalThis.Buffer.from(this.buffer) : null;
  }

  /** Copies at most WINDOW_BYTES into the window, and ends them with a NUL. */
  fill(bytes: Uint8Array, start: number, end: number): void {
    this.bytes.set(bytes.subarray(start, end), WINDOW);
    this.bytes[WINDOW + end - start] = NUL;
    this.fillCount++;
  }

  /** The first cells that the last run wrote. Borrowed until the next. */
  rows(cellCount: number): Int32Array {
    return new Int32Array(this.buffer, ROWS, cellCount);
  }

  /** The number under which the kernel remembers the names of whoever holds this key. */
  vocabularyOf(key: object): number {
    const known = this.vocabularies.get(key);
    if (known !== undefined) return known;
    if (++this.lastVocabulary === VOCABULARY_COUNT) {
      this.exports.forgetVocabularies();
      this.vocabularies = new WeakMap();
      this.lastVocabulary = 1;
    }
    this.vocabularies.set(key, this.lastVocabulary);
    return this.lastVocabulary;
  }
}

/** Through `globalThis`, so that no bundler adds a stand-in; and not a page's stand-in, which is slow. */
function hasNodeBuffer(): boolean {
  return typeof globalThis.Buffer === 'function' && 'ucs2Write' in globalThis.Buffer.prototype;
}

function fromBase64(text: string): Uint8Array {
  // Node 20's atob is written in JavaScript, and would take longer than the first parse.
  if (hasNodeBuffer()) return globalThis.Buffer.from(text, 'base64');
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** WebAssembly is little-endian, and its rows are copied out as they are. */
function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

let instance: Kernel | null | undefined;

/** The kernel, made on first use; `null` where WebAssembly is missing, forbidden or without SIMD. */
export function loadKernel(): Kernel | null {
  if (instance !== undefined) return instance;
  try {
    instance = isLittleEndian() ? new Kernel() : null;
  } catch {
    instance = null;
  }
  return instance;
}
