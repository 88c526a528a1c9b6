/** Measured best: a larger buffer leaves the processor's cache, and slows overwrites. */
export const WINDOW_BYTES = 64 * 1024;

/** A write buffer, and the stretch of the file that it stands for. */
export class WriteWindow {
  readonly bytes: Uint8Array;
  start = 0;
  end = 0;

  constructor(bytes: Uint8Array = new Uint8Array(WINDOW_BYTES)) {
    this.bytes = bytes;
  }

  overlaps(position: number, length: number): boolean {
    return Math.max(position, this.start) < Math.min(position + length, this.end);
  }

  endAt(position: number): void {
    this.end = position;
  }

  /** Empties the window, and puts it at `position`. */
  restartAt(position: number): void {
    this.start = position;
    this.end = position;
  }
}
