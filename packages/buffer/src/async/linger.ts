import type { NodeStream } from './node-stream.js';

/** How long `close` waits for the peer to hang up. */
const WAIT_MS = 100;
/** After that the socket stays open unseen, until the peer has been silent this long, or for this long in all. */
const SILENCE_MS = 5000;
const LONGEST_MS = 30_000;

/**
 * Lets a socket whose output has ended stay open until the peer hangs up. Input that reaches a closed socket makes
 * the system reset the connection, and drop the output that it has not yet delivered.
 * The caller discards the input meanwhile.
 */
export function linger(socket: NodeStream): Promise<void> {
  const destroy = (): void => void socket.destroy?.();
  // Only a peer that is still sending keeps the process alive.
  socket.unref?.();
  const longest = setTimeout(destroy, LONGEST_MS);
  let silence = setTimeout(destroy, SILENCE_MS);
  // A test runner's timers may be plain numbers.
  for (const timer of [longest, silence]) timer.unref?.();
  socket.on('readable', () => {
    clearTimeout(silence);
    if (!socket.destroyed) silence = setTimeout(destroy, SILENCE_MS);
  });
  return new Promise((resolve) => {
    const wait = setTimeout(resolve, WAIT_MS);
    socket.on('close', () => {
      for (const timer of [wait, silence, longest]) clearTimeout(timer);
      resolve();
    });
  });
}
