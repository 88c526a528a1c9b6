/** To touch a mapped page beyond the end of its file kills the process, so shortening the file takes care. */
import { fstatSync } from 'node:fs';
import { threadId } from 'node:worker_threads';
import { sleep } from '@x/concurrent';
import { type Location, type Reopened, systemFailure } from '../file/file-handle.js';
import { FileMapping, type View } from '../file/file-mapping.js';
import { ScratchFile } from '../file/scratch-file.js';
import { type Control, CUTS, FIRST_SLOT, SLOT_COUNT, SLOT_WORDS } from './control.js';

/** A reader that takes longer may be dead. The file then stays as long as it is, which loses nothing. */
const PATIENCE_MILLISECONDS = 1000;

function slotOf(thread: number): number {
  return FIRST_SLOT + (thread % SLOT_COUNT) * SLOT_WORDS;
}

/** Ends the read through a mapping that a dead thread was in, if any. */
export function vacateSlot(control: Control, thread: number): void {
  Atomics.compareExchange(control.words, slotOf(thread), thread + 1, 0);
}

/** One thread's descriptor for the bucket's file. */
export class SharedFile extends ScratchFile {
  readonly #control: Control;

  constructor(source: Location | Reopened, control: Control) {
    super(source);
    this.#control = control;
  }

  /** Asks the system, because other threads write too. */
  override get length(): number {
    try {
      return fstatSync(this.handle.fd).size;
    } catch (cause) {
      throw systemFailure(`measure ${this.handle.name}`, cause);
    }
  }

  /** For the holder of the lock. */
  override resize(length: number): void {
    this.#control.store(CUTS, this.#control.load(CUTS) | 1);
    try {
      if (this.#outwaitReaders()) super.resize(length);
    } finally {
      this.endCut();
    }
  }

  /** Lets readers use mappings again, also after a thread has died in `resize`. */
  endCut(): void {
    if (this.#control.load(CUTS) & 1) this.#control.raise(CUTS);
  }

  /** Gives the space of a closed bucket back, although other threads may have the file open. */
  discard(): void {
    if (this.#outwaitReaders()) super.resize(0);
  }

  #outwaitReaders(): boolean {
    const deadline = performance.now() + PATIENCE_MILLISECONDS;
    for (let thread = 0; thread < SLOT_COUNT; thread++) {
      while (this.#control.load(slotOf(thread)) !== 0) {
        if (performance.now() > deadline) return false;
        sleep(0.05);
      }
    }
    return true;
  }
}

/** A mapping that gives a view only while no thread can shorten the file. Call `leave` when done with the view. */
export class GuardedMapping extends FileMapping {
  readonly #control: Control;
  readonly #slot = slotOf(threadId);
  #isInSlot = false;
  #cuts = 0;

  constructor(disk: SharedFile, control: Control) {
    super(disk);
    this.#control = control;
  }

  override viewOver(position: number, length: number): View | undefined {
    const control = this.#control;
    this.#isInSlot ||= Atomics.compareExchange(control.words, this.#slot, 0, threadId + 1) === 0;
    const cuts = control.load(CUTS);
    if (!this.#isInSlot || cuts & 1 || control.isClosed) return undefined;
    if (cuts !== this.#cuts) this.unmapFrom(0);
    this.#cuts = cuts;
    return super.viewOver(position, length);
  }

  leave(): void {
    if (this.#isInSlot) this.#control.store(this.#slot, 0);
    this.#isInSlot = false;
  }
}
