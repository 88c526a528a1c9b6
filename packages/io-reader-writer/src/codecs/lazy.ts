import { wrongType } from '@x/internal';
import { OBJECT_BYTES } from '../heap-budget.js';
import { type Codec, fromPlan, planOf } from './codec.js';
import { makePlan, type Plan } from './plan.js';

export function lazyPlan<Value>(resolve: () => Plan<Value>): Plan<Value> {
  let plan: Plan<Value> | undefined;
  const target = (): Plan<Value> => (plan ??= resolve());
  return makePlan<Value>({
    shape: { kind: 'lazy', target },
    minBytes: 1,
    heapBytes: OBJECT_BYTES,
    usesScope: true,
    isOpaque: true,
    read: (reader, scope) => reader.atomically(target().read, scope),
    write: (writer, value, scope) => writer.atomically(() => target().write(writer, value, scope), undefined),
  });
}

/** A codec that is looked up when first used, so that a type can contain itself. Each use counts to `maxDepth`. */
export function lazy<Value, Draft = never>(resolve: () => Codec<Value, Draft>): Codec<Value, Draft>;
export function lazy(resolve: () => Codec<unknown>): Codec<unknown> {
  if (typeof resolve !== 'function') throw wrongType('lazy()', 'given a function', resolve);
  return fromPlan(lazyPlan(() => planOf('the result of lazy()', resolve())));
}
