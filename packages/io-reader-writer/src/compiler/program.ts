/** The source of one generated function, and the values that it refers to. */

/** Beyond this many lines, parts get functions of their own: an engine does not optimize a very long one. */
const MAX_LINES = 500;

let isForbidden = false;

/** A name or other text from a user as a literal. Nothing of theirs gets into the source in any other way. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

export class Program {
  readonly #lines: string[] = [];
  readonly #constants = new Map<unknown, string>();
  #variableCount = 0;

  get isFull(): boolean {
    return this.#lines.length > MAX_LINES;
  }

  add(...lines: string[]): void {
    this.#lines.push(...lines);
  }

  /** A name for the code to use for `value`. */
  constant(value: unknown): string {
    const name = this.#constants.get(value) ?? `k${this.#constants.size}`;
    this.#constants.set(value, name);
    return name;
  }

  /** Declares a new variable, and returns its name. */
  variable(initial = 'undefined'): string {
    const name = `v${this.#variableCount++}`;
    this.add(`let ${name} = ${initial};`);
    return name;
  }

  /** The function; undefined where the platform forbids generating code. */
  finish<Generated>(parameters: string): Generated | undefined {
    if (isForbidden) return undefined;
    const names = [...this.#constants.values()].join(', ');
    const source = `'use strict'; const [${names}] = constants; return (${parameters}) => {\n${this.#lines.join('\n')}\n};`;
    try {
      // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- Generating code is this entry point's job.
      const factory = new Function('constants', source) as (constants: unknown[]) => Generated; // As the source above is.
      return factory([...this.#constants.keys()]);
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      isForbidden = true;
      return undefined;
    }
  }
}
