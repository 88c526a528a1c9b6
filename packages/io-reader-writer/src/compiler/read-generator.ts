/** Generates one function that reads a codec, with the codecs inside it written out in place. */
import type { Reader } from '../binary/reader.js';
import { lazyPlan } from '../codecs/lazy.js';
import type { Plan, ShapeOf } from '../codecs/plan.js';
import type { Scope } from '../codecs/scope.js';
import { bytesBehind, itemHeapBytes, MAX_PREALLOCATED } from '../codecs/sequences.js';
import { structHeapBytes } from '../codecs/struct.js';
import { MAX_ARRAY_ITEMS, OBJECT_BYTES } from '../heap-budget.js';
import { literal } from './program.js';
import { type Context, objectLiteral, ReadEmitter } from './read-emitter.js';
import * as leaves from './read-leaves.js';

/** Returns the value, or GIVE_UP. */
export type GeneratedRead = (reader: Reader, scope: Scope | undefined) => unknown;

export class ReadGenerator extends ReadEmitter {
  /** Gives a part a function of its own. */
  readonly #compile: (plan: Plan) => Plan;

  constructor(isUtf8: boolean, compile: (plan: Plan) => Plan) {
    super(isUtf8);
    this.#compile = compile;
  }

  generate(plan: Plan, little: boolean): GeneratedRead | undefined {
    this.add(
      'const { buffer, input, heap } = reader, maxBytes = reader.limits.maxArrayBytes;',
      'let { bytes, view, position: at } = buffer, end = input.limit;',
    );
    const value = this.value(plan, { little, fields: new Map() });
    this.add('buffer.position = at;', `return ${value};`);
    return this.finish('reader, scope');
  }

  value(plan: Plan, context: Context): string {
    if (this.isFull && plan.shape.kind === 'struct') return this.call(this.#compile(plan), context);
    return this.#inline(plan, context) ?? this.call(plan, context);
  }

  #inline({ shape, size = 0 }: Plan, context: Context): string | undefined {
    switch (shape.kind) {
      case 'scalar':
        return leaves.scalar(this, shape.type, context);
      case 'blob':
        return leaves.bytes(this, this.count(shape.count, context));
      case 'text':
        return leaves.text(this, shape, context);
      case 'fixedString':
        return leaves.fixedString(this, shape);
      case 'magic':
        return leaves.magic(this, shape);
      case 'pad':
        return leaves.pad(this, shape, context);
      case 'align':
        return leaves.align(this, shape);
      case 'bits':
        return leaves.bits(this, shape, size);
      case 'struct':
        return this.#struct(shape, context);
      case 'array':
        return this.#array(shape, context);
      case 'repeat':
        return this.#repeat(shape, context);
      case 'sized':
        return this.#sized(shape, context);
      case 'choice':
        return this.#choice(shape, context);
      case 'optional':
        return this.#optional(shape, context);
      case 'union':
        return this.#union(shape, context);
      case 'map':
        return this.#map(shape, context);
      case 'lazy':
        return this.call(
          lazyPlan(() => this.#compile(shape.target())),
          context,
        );
      default:
        return undefined;
    }
  }

  #struct({ fields, little }: ShapeOf<'struct'>, outer: Context): string {
    this.spend(structHeapBytes(fields));
    const visible = new Map(outer.fields);
    const context = { little: little ?? outer.little, fields: visible };
    const properties: [string, string][] = [];
    for (const { name, plan } of fields) {
      const value = this.value(plan, context);
      if (plan.isFiller) continue;
      visible.set(name, value);
      properties.push([name, value]);
    }
    return this.variable(objectLiteral(properties));
  }

  #array({ item, count }: ShapeOf<'array'>, context: Context): string {
    const length = this.count(count, context);
    if (count.kind !== 'fixed')
      this.expect(this.variable(`${this.constant(bytesBehind)}(${length}, ${item.minBytes})`));
    this.giveUpIf(`${length} > ${MAX_ARRAY_ITEMS}`);
    this.spend(`${OBJECT_BYTES} + ${length} * ${itemHeapBytes(item)}`);
    const items = this.variable(`new Array(${length} > ${MAX_PREALLOCATED} ? 0 : ${length})`);
    const index = this.variable('0');
    this.add(`for (; ${index} < ${length}; ${index}++) {`);
    const value = this.value(item, context);
    this.add(`${items}[${index}] = ${value};`, '}');
    return items;
  }

  #repeat({ item, until }: ShapeOf<'repeat'>, context: Context): string {
    if (!until) this.needAllInput();
    const items = this.variable('[]');
    // Filling the buffer may move its content, so progress is measured in the stream.
    const offset = 'buffer.offset - buffer.position + at';
    this.add(until ? 'for (;;) {' : 'while (at < end) {');
    const before = this.variable(offset);
    this.spend(itemHeapBytes(item));
    const value = this.value(item, context);
    this.giveUpIf(`${offset} === ${before} || ${items}.push(${value}) > ${MAX_ARRAY_ITEMS}`);
    this.add(until ? `if (${this.constant(until)}(${value})) break; }` : '}');
    return items;
  }

  #sized({ inner, count }: ShapeOf<'sized'>, context: Context): string | undefined {
    if (inner.hasPointer || inner.isOpaque) return undefined;
    const length = this.count(count, context);
    this.expect(length);
    const [outerOffset, outerEnd] = [this.variable('input.windowOffset'), this.variable('input.windowEnd')];
    this.add(
      'input.windowOffset = buffer.offset - buffer.position + at;',
      `input.windowEnd = end = at + ${length};`,
    );
    const value = this.value(inner, context);
    this.giveUpIf('at !== end');
    this.add(`input.windowOffset = ${outerOffset}; input.windowEnd = ${outerEnd}; end = input.limit;`);
    return value;
  }

  #choice({ tag, options, indexOf }: ShapeOf<'choice'>, context: Context): string {
    const selector = `${this.constant(indexOf)}(${this.earlier(tag, context)})`;
    return this.#switch(
      selector,
      options.map((plan, index) => [String(index), () => this.value(plan, context)]),
    );
  }

  #union({ prefix, variants }: ShapeOf<'union'>, context: Context): string {
    const cases = variants.map(({ name, plan, tag }): [string, () => string] => [
      typeof tag === 'bigint' ? `${tag}n` : String(tag),
      () => `{ type: ${literal(name)}, value: ${this.value(plan, context)} }`,
    ]);
    return this.#switch(this.value(prefix, context), cases);
  }

  #optional({ inner }: ShapeOf<'optional'>, context: Context): string {
    this.need(1);
    return this.#switch('bytes[at++]', [
      ['0', () => 'undefined'],
      ['1', () => this.value(inner, context)],
    ]);
  }

  #map({ inner, decode }: ShapeOf<'map'>, context: Context): string {
    return this.variable(`${this.constant(decode)}(${this.value(inner, context)})`);
  }

  #switch(selector: string, cases: [label: string, read: () => string][]): string {
    const result = this.variable();
    this.add(`switch (${selector}) {`);
    for (const [label, read] of cases) {
      this.add(`case ${label}: {`);
      const value = read();
      this.add(`${result} = ${value}; break; }`);
    }
    this.add('default:');
    this.giveUpIf('true');
    this.add('}');
    return result;
  }
}
