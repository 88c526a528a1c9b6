import type { Reader } from '../binary/reader.js';
import { type Codec, fromPlan, planOf } from '../codecs/codec.js';
import type { Plan } from '../codecs/plan.js';
import type { Scope } from '../codecs/scope.js';
import { GIVE_UP } from './read-emitter.js';
import { type GeneratedRead, ReadGenerator } from './read-generator.js';
import { generateWrite } from './write-generator.js';

const compiled = /* @__PURE__ */ new WeakMap<Plan, Plan>();

/**
 * The same codec, faster: it gives the same values, bytes and errors. Where the platform forbids generating code,
 * it runs as the plain codec does. Functions that you gave the codec may be called twice for one value.
 *
 * @example
 * ```ts
 * import { f32, struct } from '@x/io-reader-writer';
 * import { compile } from '@x/io-reader-writer/compile';
 *
 * const Point = compile(struct({ x: f32, y: f32 }));
 * console.log(Point.decode(Point.encode({ x: 1, y: 2 }))); // => { x: 1, y: 2 }
 * ```
 */
export function compile<Value, Draft = never, Names = never>(
  codec: Codec<Value, Draft, Names>,
): Codec<Value, Draft, Names>;
export function compile(codec: Codec<unknown>): Codec<unknown> {
  return fromPlan(compilePlan(planOf('the argument of compile()', codec)));
}

function compilePlan(plan: Plan): Plan {
  if (plan.shape.kind === 'other' || plan.shape.kind === 'scalar') return plan;
  let fast = compiled.get(plan);
  if (!fast) {
    fast = { ...plan, read: compileRead(plan), write: generateWrite(plan, compilePlan) };
    compiled.set(plan, fast).set(fast, fast);
  }
  return fast;
}

function compileRead(plan: Plan): Plan['read'] {
  // There is code for each byte order, with and without UTF-8. Each is generated when it is first needed.
  const variants: (GeneratedRead | null | undefined)[] = [undefined, undefined, undefined, undefined];
  return (reader, scope) => {
    const { little, isUtf8 } = reader;
    const index = (little ? 1 : 0) + (isUtf8 ? 2 : 0);
    let read = variants[index];
    if (read === undefined)
      read = variants[index] = new ReadGenerator(isUtf8, compilePlan).generate(plan, little) ?? null;
    if (read === null || reader.avoidsCompiled) return plan.read(reader, scope);
    const value = attempt(read, reader, scope);
    return value === GIVE_UP ? readPlainly(plan, reader, scope) : value;
  };
}

/** Runs generated code. If that gives up or throws, the reader is left as it was. */
function attempt(read: GeneratedRead, reader: Reader, scope: Scope | undefined): unknown {
  const { buffer, input, heap, little, pointerCount } = reader;
  const { offset } = buffer;
  const { windowOffset, windowEnd } = input;
  const { spent } = heap;
  let value: unknown = GIVE_UP;
  try {
    value = read(reader, scope);
  } catch {
    // The plain codec meets the same fault, and says where it lies.
  }
  reader.little = little;
  if (value !== GIVE_UP) return value;
  input.windowOffset = windowOffset;
  input.windowEnd = windowEnd;
  heap.spent = spent;
  reader.pointerCount = pointerCount;
  buffer.rollbackRead(offset);
  return value;
}

function readPlainly(plan: Plan, reader: Reader, scope: Scope | undefined): unknown {
  reader.avoidsCompiled = true;
  try {
    return plan.read(reader, scope);
  } finally {
    reader.avoidsCompiled = false;
  }
}
