/** The kernel: the part of the SIMD scanner that is compiled to WebAssembly. This folder is AssemblyScript. */
import { BLOCK_BYTES, WINDOW } from '../contract.js';
import { prepareTables } from './bytes.js';
import { MEMORY_END } from './memory.js';

export { checkCharacters } from './characters.js';
export { scan } from './content.js';
export { countCodePoints, countLineEnds, countNodeStarts } from './counts.js';
export { decodeMixed } from './mixed-text.js';
export { encodeUtf8 } from './utf16.js';
export { forgetVocabularies } from './vocabulary.js';

const PAGE_BYTES = 65_536;

// The compiler's own data must leave a block of zeros before the window.
if (i32(__heap_base) > WINDOW - BLOCK_BYTES) unreachable();
if (memory.size() * PAGE_BYTES < MEMORY_END) unreachable();
prepareTables();
