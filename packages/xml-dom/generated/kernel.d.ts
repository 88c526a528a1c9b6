/** The kernel's WebAssembly, in base64. compile-kernel.js writes the module that this describes. */
export const KERNEL: { readonly base64: string };
