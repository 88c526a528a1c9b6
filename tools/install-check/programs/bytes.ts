/** Only compiled: the web's APIs take the bytes that the packages allocate, which they would not if those could be shared. */
import { MemoryConduit } from '@x/buffer';
import { struct, u8 } from '@x/io-reader-writer';
import { parse } from '@x/xml-dom';

export default [
  new Response(parse('<a/>').toBytes()),
  new Blob([new MemoryConduit(Uint8Array.of(1)).load()]),
  crypto.subtle.digest('SHA-256', struct({ first: u8 }).encode({ first: 1 })),
];
