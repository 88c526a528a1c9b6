import { join } from 'node:path';
import { quote, type Outcome } from './bash.js';
import { readBlocks, type BlockFile, type Blocks, type Example } from './blocks.js';
import { fault, type Page } from './page.js';
import { Project } from './project.js';

const MAX_SHOWN_LENGTH = 4000;

/**
 * Checks the code on one page. Each check returns its faults as `page:line: message`. Nothing is written or
 * compiled until a check needs it, and tsc runs at most once.
 */
export class Checker {
  readonly blocks: Blocks;
  readonly #page: Page;
  readonly #modules: readonly BlockFile[];
  readonly #timeoutMs: number;
  #project: Project | undefined;
  #compilation: Promise<Outcome> | undefined;

  /** `timeoutMs` limits each example and each command. */
  constructor(page: Page, { timeoutMs = 30_000 }: { timeoutMs?: number } = {}) {
    this.blocks = readBlocks(page);
    this.#page = page;
    this.#modules = [...this.blocks.examples, ...this.blocks.companions];
    this.#timeoutMs = timeoutMs;
  }

  /** Type-checks the examples and their companions. */
  async checkTypes(): Promise<string[]> {
    const outcome = await this.#compile();
    if (!outcome || outcome.status === 0) return [];
    if (outcome.aborted || !outcome.output) return [this.#fault(1, `tsc ${ending(outcome)}`)];
    // A diagnostic continues on indented lines.
    const diagnostics = outcome.output.trimEnd().split(/\n(?=\S)/);
    return diagnostics.map((diagnostic) => {
      const match = /^(.+?)\((\d+),\d+\): (.*)/s.exec(diagnostic);
      const module = this.#modules.find(({ name }) => name === match?.[1]);
      if (match && module) return this.#fault(module.line + Number(match[2]), match[3]);
      return this.#fault(1, diagnostic);
    });
  }

  /** Runs an example in an empty folder. It must exit with 0 and print its `// =>` lines in order. */
  async checkExample(example: Example): Promise<string[]> {
    await this.#compile();
    const project = this.#open();
    const file = join(project.pageFolder, example.name.replace(/\.ts$/, '.js'));
    const script = quote(process.execPath, '--enable-source-maps', file);
    const outcome = await project.run(script, project.emptyFolder(), this.#timeoutMs);
    const printed = section('printed', this.#withPageLines(outcome.output));
    if (outcome.aborted || outcome.status !== 0) {
      return [this.#fault(example.line, `the example ${ending(outcome)}${printed}`)];
    }

    const lines = outcome.output === '' ? [] : outcome.output.replace(/\n$/, '').split('\n');
    const trimmed = lines.map((line) => line.trimEnd());
    let next = 0;
    for (const { text, line } of example.expected) {
      next = trimmed.indexOf(text, next) + 1;
      if (next === 0) return [this.#fault(line, `expected the line "${text}" here${printed}`)];
    }
    return [];
  }

  /** Runs the commands of every transcript in order, in one folder, and compares their output. */
  async checkTranscripts(): Promise<string[]> {
    await this.#compile();
    const project = this.#open();
    const faults: string[] = [];
    let status = 0;
    for (const { script, output, line } of this.blocks.commands) {
      // The subshell sets `$?`, so that a transcript can show an exit code.
      const outcome = await project.run(`(exit ${status}); ${script}`, project.pageFolder, this.#timeoutMs);
      const printed = section('printed', outcome.output);
      if (outcome.aborted) return [...faults, this.#fault(line, `"${script}" ${outcome.aborted}${printed}`)];
      const expected = output.join('\n');
      if (visible(outcome.output) !== visible(expected)) {
        faults.push(
          this.#fault(line, `"${script}" has other output${section('expected', expected)}${printed}`),
        );
      }
      status = outcome.status;
    }
    return faults;
  }

  /** Deletes the temporary files. */
  close(): void {
    this.#project?.remove();
  }

  #open(): Project {
    return (this.#project ??= new Project(this.#modules, this.blocks.inputs));
  }

  #compile(): Promise<Outcome | undefined> {
    if (this.#modules.length === 0) return Promise.resolve(undefined);
    return (this.#compilation ??= this.#open().compile());
  }

  /** Points the places in a stack trace at the page. */
  #withPageLines(output: string): string {
    return output.replace(/(?:file:\/\/)?(\/[^\s():]+):(\d+)/g, (place, path: string, line: string) => {
      const module = this.#modules.find(({ name }) => join(this.#open().sourceFolder, name) === path);
      return module ? `${this.#page.path}:${module.line + Number(line)}` : place;
    });
  }

  #fault(line: number, message: string): string {
    return fault(this.#page, line, message);
  }
}

function ending({ aborted, status }: Outcome): string {
  return aborted ?? `exited with code ${status}`;
}

/** Drops what a reader cannot see: space at the end of a line, and blank lines at the end. */
function visible(text: string): string {
  const lines = text.trimEnd().split('\n');
  return lines.map((line) => line.trimEnd()).join('\n');
}

function section(title: string, text: string): string {
  const shown = text.length > MAX_SHOWN_LENGTH ? `…${text.slice(-MAX_SHOWN_LENGTH)}` : text;
  return `\n--- ${title}\n${shown.trimEnd() || '(nothing)'}`;
}
