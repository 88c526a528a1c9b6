import { IOError } from '@x/buffer';
import { OutputError, outputTo } from '../io/output.js';
import { ExitCode, type Failure, failureOf } from '../report/failure.js';
import { type ColorChoice, Screen } from '../report/screen.js';
import type { Outcome } from './process-file.js';

/** One run as the user sees it: its output, its messages and its exit code. */
export class Session {
  readonly screen: Screen;
  readonly output = outputTo((bytes) => this.write(bytes));
  #exitCode: number = ExitCode.Success;
  #found = false;

  constructor(color: ColorChoice) {
    this.screen = new Screen(color);
  }

  /** Whether every file so far was read without a fault, and without a match. */
  get foundNothing(): boolean {
    return !this.#found && this.#exitCode === ExitCode.Success;
  }

  /** Does the work, reports what stops it, and leaves the terminal clean. */
  async attend(work: (session: Session) => void | Promise<void>): Promise<void> {
    try {
      await work(this);
      this.output.flush();
    } catch (error) {
      if (!(error instanceof OutputError)) this.fail(failureOf('xmlq', error));
      else if (!isClosedPipe(error.cause)) this.fail(failureOf(error.message, error.cause));
    } finally {
      this.screen.clearStatus();
    }
  }

  write(bytes: Uint8Array): void {
    this.screen.write(bytes);
  }

  conclude(outcome: Outcome): void {
    if (typeof outcome === 'boolean') this.#found ||= outcome;
    else if (!('warnings' in outcome)) this.fail(outcome);
    else {
      for (const warning of outcome.warnings) this.screen.warn(outcome.subject, warning);
      this.conclude(outcome.result);
    }
  }

  fail(failure: Failure): void {
    for (const part of failure.parts ?? [failure]) this.screen.report(part);
    process.exitCode = this.#exitCode = Math.max(this.#exitCode, failure.exitCode);
  }
}

/** A reader such as `head` has all it wants. Where pipes are sockets, one that left bytes unread resets. */
function isClosedPipe(error: unknown): boolean {
  return error instanceof IOError && (error.code === 'broken-pipe' || error.systemCode === 'ECONNRESET');
}
