import { advanceFar } from '../simd/far-positions.js';
import type { Name } from '../syntax/names.js';
import type { Position } from '../syntax/xml-error.js';
import type { Tape } from './tape.js';

/** The elements whose end tags are still to come, outermost first, and where each was opened. */
export class OpenElements {
  depth = 0;
  /** As the scanner interned them, before their prefixes were resolved. */
  readonly names: Name[] = [];
  /** The index of each start tag in the document's tape, or -1 once those bytes are gone. */
  private readonly starts: number[] = [];
  /** Where the latter were. */
  private readonly positions: Position[] = [];

  push(name: Name, start: number): void {
    this.names[this.depth] = name;
    this.starts[this.depth] = start;
    this.depth++;
  }

  /** `<item>, opened at 9:3`, of the innermost. */
  describe(document: Tape): string {
    const top = this.depth - 1;
    const { line, column } = this.starts[top] < 0 ? this.positions[top] : document.locate(this.starts[top]);
    return `<${this.names[top].text}>, opened at ${line}:${column}`;
  }

  /** Prepares for a stream to drop its first `byteCount` bytes, and returns the position after them. */
  beforeDiscard(document: Tape, byteCount: number): Position {
    let level = this.depth;
    while (level > 0 && this.starts[level - 1] >= 0) level--;
    let position = document.origin;
    let counted = 0;
    for (; level < this.depth; level++) {
      const start = this.starts[level];
      if (start < byteCount) {
        position = advanceFar(position, document, counted, start);
        counted = start;
        this.positions[level] = position;
      }
      this.starts[level] = Math.max(start - byteCount, -1);
    }
    return advanceFar(position, document, counted, byteCount);
  }
}
