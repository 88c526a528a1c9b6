/**
 * What the generated readers are made of. Their code keeps `bytes`, `view`, the position `at` and the `end` of
 * the bytes at hand in variables. It makes no errors: at anything unusual it returns GIVE_UP, and the plain codec
 * reads the record instead.
 */
import { asCount, readEarlier } from '../codecs/length.js';
import type { Count, Earlier, Plan } from '../codecs/plan.js';
import { visibleFields } from '../codecs/scope.js';
import { literal, Program } from './program.js';

export const GIVE_UP: unique symbol = /* @__PURE__ */ Symbol('give up');

/** What is known at a place in the generated code. */
export interface Context {
  readonly little: boolean;
  /** The variable of each earlier field that this function has read. */
  readonly fields: ReadonlyMap<string, string>;
}

export function objectLiteral(fields: Iterable<readonly [string, string]>): string {
  return `{ ${Array.from(fields, ([name, value]) => `${literal(name)}: ${value}`).join(', ')} }`;
}

export abstract class ReadEmitter extends Program {
  /** Whether the stream's text is UTF-8. */
  readonly isUtf8: boolean;

  constructor(isUtf8: boolean) {
    super();
    this.isUtf8 = isUtf8;
  }

  /** Adds the code that reads a value, and returns the variable that holds it. */
  abstract value(plan: Plan, context: Context): string;

  giveUpIf(condition: string): void {
    this.add(`if (${condition}) return ${this.constant(GIVE_UP)};`);
  }

  /** Gives up unless so many bytes are at hand. */
  need(byteCount: number | string): void {
    this.giveUpIf(`end - at < ${byteCount}`);
  }

  /** `need` for a length, which has a limit too. */
  expect(byteCount: number | string): void {
    this.giveUpIf(`end - at < ${byteCount} || maxBytes < ${byteCount}`);
  }

  spend(heapBytes: number | string): void {
    this.giveUpIf(`!heap.spend(${heapBytes})`);
  }

  /** Evaluates an expression over the next bytes, and passes them. */
  take(byteCount: number | string, expression: string): string {
    const value = this.variable(expression);
    this.add(`at += ${byteCount};`);
    return value;
  }

  /** Leaves a value to a plan, which may fill the buffer. */
  call({ read, usesScope }: Plan, context: Context): string {
    this.add(`buffer.position = at; reader.little = ${context.little};`);
    const value = this.variable(
      `${this.constant(read)}(reader, ${usesScope ? this.#scope(context) : 'undefined'})`,
    );
    this.add('bytes = buffer.bytes; view = buffer.view; at = buffer.position; end = input.limit;');
    return value;
  }

  /** A count; without one, the number of bytes that are left. */
  count(source: Count | undefined, context: Context): string {
    if (source?.kind === 'fixed') return String(source.count);
    if (!source) {
      this.needAllInput();
      return this.variable('end - at');
    }
    const count = this.variable(
      source.kind === 'prefix' ? this.value(source.prefix, context) : this.earlier(source, context),
    );
    this.add(`if (typeof ${count} !== 'number' || ${count} >>> 0 !== ${count}) {`);
    this.giveUpIf(`(${count} = ${this.constant(asCount)}(${count})) < 0`);
    this.add('}');
    return count;
  }

  /** Gives up unless the bytes at hand are certain to be the last. */
  needAllInput(): void {
    this.giveUpIf('!input.isComplete');
  }

  earlier(source: Earlier, context: Context): string {
    if (source.kind === 'field') {
      return (
        context.fields.get(source.name) ??
        this.variable(`${this.constant(readEarlier)}(${this.constant(source)}, scope)`)
      );
    }
    const all = `${this.constant(visibleFields)}(${this.#scope(context)})`;
    return this.variable(
      `${this.constant(source.compute)}(scope ? ${all} : ${objectLiteral(context.fields)})`,
    );
  }

  #scope({ fields }: Context): string {
    return fields.size === 0 ? 'scope' : `{ fields: ${objectLiteral(fields)}, outer: scope }`;
  }
}
