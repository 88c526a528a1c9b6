/** The id by which shared memory knows a thread. */

let ownId = 0;

/** The id that a Node thread writes into what it holds. Zero stands for nobody. */
export function ownerIdOf(threadId: number): number {
  return threadId + 1;
}

/** This thread's owner id: positive, and below 2³¹. */
export function thisThread(): number {
  return ownId || (ownId = identify());
}

function identify(): number {
  // Asked for at run time, because an import would keep this module from loading in a browser.
  const threads = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  if (threads) return ownerIdOf(threads.threadId);
  // Web Workers have no ids, so each draws one.
  return (crypto.getRandomValues(new Uint32Array(1))[0] % 0x7fffffff) + 1;
}
