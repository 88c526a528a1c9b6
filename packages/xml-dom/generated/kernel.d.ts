/** The kernel's WebAssembly, in base64. compile-kernel.js writes the module that this describes. */
export const KERNEL_BASE64: string;
