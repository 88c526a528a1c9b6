import { SEEK_ELEMENT, WINDOW, WINDOW_BYTES } from '../simd/contract.js';
import { type Kernel, loadKernel } from '../simd/instance.js';
import { KernelHost } from './kernel-host.js';
import type { ScanState } from './scan-state.js';

const SMALLEST_WINDOW = 1024;
/** A run of fewer bytes costs more than it saves. After several in a row, the kernel sits out some turns. */
const SHORT_RUN_BYTES = 48;
const MOST_SHORT_RUNS = 16;
const RESTING_TURNS = 64;
const NOWHERE = -1;

/**
 * Runs the kernel on a document's tape, a window at a time. A run takes whole tokens and stops before the first
 * that is unusual, wrong, cut by the window's end, or closes an element from before the run. It never fails:
 * the TypeScript scanner reads that token, and says what is wrong with it.
 */
export class SimdScanner {
  readonly host: KernelHost;

  private readonly kernel: Kernel;
  private readonly state: ScanState;
  /** The kernel's `fillCount` when this scanner last filled the window. */
  private fillCount = NOWHERE;
  /** The window's range on the tape, and where its checked characters end. */
  private windowStart = 0;
  private windowEnd = 0;
  private checkedEnd = 0;
  /** Where the last run gave up, so that the next need not try the same token. */
  private gaveUpAt = NOWHERE;
  private shortRuns = 0;
  private restingTurns = 0;

  /** `null` where the kernel cannot run. */
  static for(state: ScanState): SimdScanner | null {
    const kernel = loadKernel();
    return kernel && new SimdScanner(kernel, state);
  }

  private constructor(kernel: Kernel, state: ScanState) {
    this.kernel = kernel;
    this.state = state;
    this.host = new KernelHost(state);
  }

  /** Call when the tape's bytes move, or more are added. */
  forgetWindow(): void {
    this.windowEnd = 0;
    this.gaveUpAt = NOWHERE;
  }

  /**
   * If the last run may have stopped only because the window cut a token, moves the window to start with that token.
   * Returns whether it does. A window moves by half its size at least, so that no byte is copied more than twice.
   */
  moveWindow(): boolean {
    const { position, end } = this.state.document;
    if (position - this.windowStart < WINDOW_BYTES / 2 || this.windowEnd === end) return false;
    this.forgetWindow();
    this.#showWindow(position);
    return true;
  }

  /** As `run`, unless the last runs were too short to pay. */
  runIfWorthIt(mode: number): boolean {
    const { document } = this.state;
    const start = document.position;
    if (start === this.gaveUpAt || this.restingTurns-- > 0) return false;
    this.restingTurns = 0;
    const hasRows = this.run(mode);
    if (!this.host.hasFound) this.#noteLength(document.position - start);
    return hasRows;
  }

  /**
   * One run, in a mode of contract.ts. Returns whether it added rows to the store: under SEEK_ELEMENT,
   * whether it found an element.
   */
  run(mode: number): boolean {
    const { document, builder, open, settings } = this.state;
    const { store } = builder;
    const start = document.position;
    if (start === this.gaveUpAt || !store.names.hasRoomFor(WINDOW_BYTES)) return false;
    this.#showWindow(start);

    const kernel = this.kernel;
    const host = this.host;
    const shift = this.windowStart - WINDOW;
    const vocabulary = kernel.vocabularyOf(host.vocabularyKey);
    const levels = Math.min(settings.maxDepth - open.depth, WINDOW_BYTES);
    kernel.host = host;
    const end =
      shift + kernel.exports.scan(start - shift, shift, mode, vocabulary, store.size, builder.parent, levels);
    kernel.host = null;

    document.position = end;
    if (!host.hasFound) this.gaveUpAt = end;
    if (mode === SEEK_ELEMENT ? !host.hasFound : end === start) return false;
    builder.appendRun(kernel.rows(host.size - store.size), host.parent, host.link);
    return true;
  }

  /** Makes the window hold checked characters from `start` on. */
  #showWindow(start: number): void {
    const kernel = this.kernel;
    const isDisplaced = this.fillCount !== kernel.fillCount;
    if (isDisplaced || start >= this.windowEnd) {
      // Scans that take turns would fill whole windows to read a little of each.
      const takesTurns = isDisplaced && this.windowEnd > 0;
      const length = takesTurns ? SMALLEST_WINDOW + 2 * (start - this.windowStart) : WINDOW_BYTES;
      const { bytes, end } = this.state.document;
      this.windowStart = start;
      this.windowEnd = Math.min(start + Math.min(length, WINDOW_BYTES), end);
      kernel.fill(bytes, start, this.windowEnd);
      this.fillCount = kernel.fillCount;
    } else if (start <= this.checkedEnd) {
      return;
    }
    const shift = this.windowStart - WINDOW;
    this.checkedEnd = shift + kernel.exports.checkCharacters(start - shift);
  }

  #noteLength(byteCount: number): void {
    if (byteCount >= SHORT_RUN_BYTES) {
      this.shortRuns = 0;
    } else if (++this.shortRuns === MOST_SHORT_RUNS) {
      this.shortRuns = 0;
      this.restingTurns = RESTING_TURNS;
    }
  }
}
