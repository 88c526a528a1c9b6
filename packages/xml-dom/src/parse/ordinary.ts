/** Most documents need the kernel alone. A program that reads only those never runs the TypeScript scanner. */
import { READ_CONTENT, READ_DOCUMENT } from '../simd/contract.js';
import { skipSpace } from '../syntax/characters.js';
import type { ScanState } from './scan-state.js';
import type { SimdScanner } from './simd-scanner.js';

/** Scans a whole document. If it returns false, the TypeScript scanner must go on from where it has left `state`. */
export function scanOrdinary(state: ScanState, simd: SimdScanner): boolean {
  const { document, open } = state;
  const { bytes, end } = document;
  if (!simd.run(READ_DOCUMENT)) return false;
  while (open.depth > 0) {
    const goesOn = state.isAtEndTag ? state.closePlainly() : simd.run(READ_CONTENT) || simd.moveWindow();
    if (!goesOn) return false;
  }
  return skipSpace(bytes, document.position) === end && document.decodingFault === null;
}
