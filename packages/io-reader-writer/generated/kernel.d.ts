/** The bytes of the kernel's WebAssembly. compile-kernel.js writes the module that this describes. */
export const KERNEL: readonly number[];
