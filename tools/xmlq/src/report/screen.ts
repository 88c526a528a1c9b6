import { IOError } from '@x/buffer';
import { stderr, stdout } from '@x/buffer/node';
import type { XmlWarning } from '@x/xml-dom';
import { OutputError } from '../io/output.js';
import { stat } from '../io/stat.js';
import type { Failure } from './failure.js';
import { printable } from './printable.js';

export type ColorChoice = 'auto' | 'always' | 'never';

const STYLES = { bold: 1, red: 31, green: 32, yellow: 33 };
const ERASE_LINE = '\r\x1b[K';
const LINE_FEED = 0x0a;

/** Loading node:tty costs milliseconds, which a run between pipes and files is spared. */
export function isTerminal(fd: number): boolean {
  const isDevice = process.platform === 'win32' || stat(fd).isCharacterDevice();
  return isDevice && process.getBuiltinModule('node:tty').isatty(fd);
}

/** Standard output and standard error, and a status line that keeps out of the way of both. */
export class Screen {
  /** Whether standard error is a terminal that takes escape sequences. */
  readonly isInteractive = process.env.TERM !== 'dumb' && isTerminal(2);

  readonly #out = stdout();
  readonly #err = stderr();
  readonly #isShared = this.isInteractive && isTerminal(1);
  readonly #hasColor: boolean;
  #hasStatus = false;
  /** Whether output has left the cursor inside a line, which a status line would overwrite. */
  #isMidLine = false;

  constructor(color: ColorChoice) {
    this.#hasColor = color === 'auto' ? this.isInteractive && !process.env.NO_COLOR : color === 'always';
  }

  paint(style: keyof typeof STYLES, text: string): string {
    return this.#hasColor ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  /** @throws OutputError */
  write(bytes: Uint8Array): void {
    if (this.#isShared) {
      this.clearStatus();
      this.#isMidLine = bytes.at(-1) !== LINE_FEED;
    }
    try {
      this.#out.writeAll(bytes);
    } catch (cause) {
      throw new OutputError('standard output', { cause });
    }
  }

  /** Every part may come from a file or its name, so every part is made printable. */
  report({ subject, position, reason, excerpt }: Failure): void {
    const place = printable(subject) + (position ? `:${position.line}:${position.column}` : '');
    const details = excerpt?.split('\n').map(printable) ?? [];
    const lines = [
      `${this.paint('bold', `${place}:`)} ${this.paint('red', printable(reason))}`,
      ...details.map((line) => line.replace(/(?<=^ *)\^$/, (caret) => this.paint('green', caret))),
    ];
    this.#tellLines(lines);
  }

  warn(subject: string, { line, column, reason, code }: XmlWarning): void {
    const place = this.paint('bold', `${printable(subject)}:${line}:${column}:`);
    this.#tellLines([`${place} ${this.paint('yellow', 'warning:')} ${printable(reason)} [${code}]`]);
  }

  showStatus(line: string): void {
    if (this.#isMidLine) return;
    this.#tell(ERASE_LINE + line);
    this.#hasStatus = true;
  }

  clearStatus(): void {
    if (this.#hasStatus) this.#tell(ERASE_LINE);
    this.#hasStatus = false;
  }

  #tellLines(lines: string[]): void {
    this.clearStatus();
    this.#tell(`${this.#isMidLine ? '\n' : ''}${lines.join('\n')}\n`);
    this.#isMidLine = false;
  }

  #tell(text: string): void {
    try {
      this.#err.writeAll(text.toWellFormed());
    } catch (error) {
      // There is nowhere left to say so, and the exit code still tells.
      if (!(error instanceof IOError)) throw error;
    }
  }
}
