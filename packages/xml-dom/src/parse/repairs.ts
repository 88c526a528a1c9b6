import { advance, type Memory } from '../syntax/locate.js';
import type { Tolerance } from '../syntax/tolerance.js';
import type { Position, XmlWarning } from '../syntax/xml-error.js';
import { NO_WARNINGS } from '../tree/origin.js';
import type { Leniency } from './leniency.js';

/** Text that takes the place of a range of the tape. */
export interface Patch {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Note {
  readonly code: Tolerance;
  readonly reason: string;
  readonly index: number;
}

/** The part of a Tape that places are counted in. */
interface Window extends Memory {
  readonly origin: Position;
  readonly position: number;
}

/**
 * The repairs of one lenient scan. A token that a chunk cuts is scanned again, so its repairs are only noted
 * at first, and become warnings when it is whole.
 */
export class Repairs {
  /** For the token being scanned, in order. */
  readonly patches: Patch[] = [];

  readonly #leniency: Leniency;
  readonly #tape: Window;
  #notes: Note[] = [];
  /** By code, how many notes and warnings there have been. */
  readonly #counts = new Map<Tolerance, number>();
  /** Whether the token has a fault, even one that is no longer reported. */
  #hasFault = false;
  /** Not delivered yet. */
  #warnings: XmlWarning[] = [];
  /** The last place that was counted, so that each warning does not count from the start again. */
  #counted: Position | null = null;

  constructor(leniency: Leniency, tape: Window) {
    this.#leniency = leniency;
    this.#tape = tape;
  }

  /** Whether the token being scanned differs from what is written. */
  get isPending(): boolean {
    return this.#hasFault || this.patches.length > 0;
  }

  allows(tolerance: Tolerance): boolean {
    return this.#leniency.tolerances.has(tolerance);
  }

  /** Notes a fault of the token being scanned. `reason` says what is wrong and what is done about it. */
  note(code: Tolerance, reason: string, index: number): void {
    this.#hasFault = true;
    const count = this.#counts.get(code) ?? 0;
    const { maxWarnings } = this.#leniency;
    if (count === maxWarnings) return;
    this.#counts.set(code, count + 1);
    const tail = count + 1 === maxWarnings ? '; any more repairs of this kind are not reported' : '';
    this.#notes.push({ code, reason: reason + tail, index });
  }

  /** Warns at once, of a fault that is no part of a token. */
  warn(code: Tolerance, reason: string, index: number): void {
    this.#warnings.push(this.#warningOf({ code, reason, index }));
  }

  /** The token is whole, and its rows are mended. */
  commit(): void {
    this.#notes.sort((a, b) => a.index - b.index);
    for (const note of this.#notes) this.#warnings.push(this.#warningOf(note));
    this.#clear();
  }

  /** The token will be scanned again. */
  rollBack(): void {
    for (const { code } of this.#notes) this.#counts.set(code, (this.#counts.get(code) ?? 1) - 1);
    this.#clear();
  }

  /**
   * Gives `onWarning` the warnings about what has been scanned, in document order, and returns them.
   * Call this between scans: the user's function may parse another document.
   */
  deliver(): readonly XmlWarning[] {
    if (this.#warnings.length === 0) return NO_WARNINGS;
    // The decoder runs ahead of the scanner, by as much as a chunk happens to hold.
    const scanned = this.#tape.origin.offset + this.#tape.position;
    const due = this.#warnings.filter(({ offset }) => offset < scanned).sort((a, b) => a.offset - b.offset);
    if (due.length > 0) this.#warnings = this.#warnings.filter(({ offset }) => offset >= scanned);
    const { onWarning } = this.#leniency;
    if (onWarning) for (const warning of due) onWarning(warning);
    return due;
  }

  #clear(): void {
    this.#notes = [];
    this.patches.length = 0;
    this.#hasFault = false;
  }

  #warningOf({ code, reason, index }: Note): XmlWarning {
    const { origin } = this.#tape;
    const last = this.#counted ?? origin;
    const from = last.offset >= origin.offset && last.offset <= origin.offset + index ? last : origin;
    const at = (this.#counted = advance(from, this.#tape, from.offset - origin.offset, index));
    return { code, reason, message: `${at.line}:${at.column}: ${reason}`, ...at };
  }
}
