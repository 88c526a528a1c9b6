let blockingAllowed: boolean | undefined;

/** False on a browser's main thread. */
export function canBlock(): boolean {
  return (blockingAllowed ??= triesToBlock());
}

function triesToBlock(): boolean {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0);
    return true;
  } catch {
    return false;
  }
}
