/** Loads the kernel, and holds the one instance that a thread has. */
import { KERNEL } from '../../generated/kernel.js';

/** The functions of kernel/index.ts. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly findLines: (length: number) => number;
  readonly findRows: (
    length: number,
    delimiter: number,
    quote: number,
    stopByte: number,
    maxFields: number,
    cells: number,
    base: number,
    lines: number,
  ) => number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

/** Less input than this does not repay copying it to the kernel. */
const MIN_BYTES = 64;

export class Kernel {
  readonly exports = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(KERNEL))).exports;
  readonly #memory = this.exports.memory.buffer;
  readonly #input = new Uint8Array(this.#memory);

  load(bytes: Uint8Array, start: number, end: number): this {
    this.#input.set(bytes.subarray(start, end));
    return this;
  }

  /** What the last call wrote at an address. It is borrowed until the next. */
  table(address: number, length: number): Int32Array {
    return new Int32Array(this.#memory, address, length);
  }
}

let kernel: Kernel | null | undefined;

/** The kernel, holding a copy of the bytes; undefined if they are few, or where WebAssembly with SIMD cannot run. */
export function kernelWith(bytes: Uint8Array, start: number, end: number): Kernel | undefined {
  if (end - start < MIN_BYTES) return undefined;
  if (kernel === undefined) kernel = instantiate();
  return kernel?.load(bytes, start, end);
}

function instantiate(): Kernel | null {
  try {
    const made = new Kernel().load(Uint8Array.of(1, 0, 0, 0), 0, 4);
    // The tables are little-endian, and are read as they are.
    return made.table(0, 1)[0] === 1 ? made : null;
  } catch {
    return null;
  }
}
