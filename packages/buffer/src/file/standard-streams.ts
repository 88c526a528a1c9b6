/** Each call makes a new conduit, so filters are not shared; closing one leaves the descriptor open. */
import { FileConduit } from './file-conduit.js';

/** A conduit over standard input. Closing it leaves the descriptor open. */
export function stdin(): FileConduit {
  return FileConduit.from(0, { name: 'standard input' });
}

/** A conduit over standard output. Closing it leaves the descriptor open. */
export function stdout(): FileConduit {
  return FileConduit.from(1, { name: 'standard output' });
}

/** A conduit over standard error. Closing it leaves the descriptor open. */
export function stderr(): FileConduit {
  return FileConduit.from(2, { name: 'standard error' });
}
