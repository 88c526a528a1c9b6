import { sprintf } from '@x/format';
import { type Meter, STANDARD_INPUT } from '../io/input.js';
import { stat } from '../io/stat.js';
import type { Screen } from './screen.js';

/** Work that ends sooner shows no bar. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;
const WIDEST_BAR = 30;
const NARROWEST_BAR = 5;
const DEFAULT_COLUMNS = 80;

/** A bar for the bytes read of all inputs. The work is synchronous, so it is redrawn as they are counted. */
export class Progress implements Meter {
  readonly #screen: Screen;
  readonly #paths: string[];
  readonly #start = performance.now();
  #nextDraw = this.#start + FIRST_DRAW_MS;
  #done = 0;
  /** Looked up when first needed. NaN if an input has no size. */
  #total: number | undefined;

  constructor(screen: Screen, paths: string[]) {
    this.#screen = screen;
    this.#paths = paths;
  }

  advance(byteCount: number): void {
    this.#done += byteCount;
    if (performance.now() >= this.#nextDraw) this.#draw();
  }

  expectSilence(): void {
    this.#draw('parsing');
  }

  #draw(activity?: string): void {
    const now = performance.now();
    this.#nextDraw = now + REDRAW_MS;
    const total = (this.#total ??= this.#paths.reduce((sum, path) => sum + sizeOf(path), 0));
    const megabytes = this.#done / 1e6;
    const pace = activity ?? sprintf('%.1f MB/s', megabytes / ((now - this.#start) / 1000));
    // A line that reached the last column would wrap, and could not be erased.
    const room = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
    if (!(total > 0))
      return this.#screen.showStatus(sprintf('%.1f MB read  %s', megabytes, pace).slice(0, room));

    const share = Math.min(1, this.#done / total);
    const figures = sprintf('%3d%%  %.1f of %.1f MB  %s', share * 100, megabytes, total / 1e6, pace);
    const width = Math.min(WIDEST_BAR, room - '[] '.length - figures.length);
    if (width < NARROWEST_BAR) return this.#screen.showStatus(figures.slice(0, room));
    const filled = Math.floor(share * width);
    const bar = this.#screen.paint('green', '#'.repeat(filled)) + '-'.repeat(width - filled);
    this.#screen.showStatus(`[${bar}] ${figures}`);
  }
}

function sizeOf(path: string): number {
  try {
    const stats = stat(path === STANDARD_INPUT ? 0 : path);
    return stats.isFile() ? stats.size : stats.isDirectory() ? 0 : NaN;
  } catch {
    // The file is reported when its turn comes.
    return 0;
  }
}
