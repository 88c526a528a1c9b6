import { checkObject, describe, previewItems } from '@x/internal';
import { type Codec, fromPlan, type Infer, type InferInput, type LengthNames, planOf } from './codec.js';
import { readEarlier, recallEarlier, toEarlier } from './length.js';
import { commonSize, makePlan } from './plan.js';
import type { EarlierFields } from './scope.js';

/** What chooses a codec. It is compared with the keys as text, so `1`, `1n` and `'1'` are the same. */
export type Tag = string | number | bigint | boolean;

const SMALL_TAGS = 256;

type Cases = Record<string | number, Codec<unknown>>;

/**
 * The codec that an earlier field selects, or a function of the earlier fields. The tag itself takes no bytes
 * here, and the value is that of the chosen codec. Without a `fallback`, an unknown tag is an error.
 */
export function choice<Of extends Cases, Fallback extends Codec<unknown> = never, Fields = EarlierFields>(
  tag: string | ((earlier: Fields) => Tag),
  cases: Of,
  fallback?: Fallback,
): Codec<
  Infer<Of[keyof Of] | Fallback>,
  InferInput<Of[keyof Of] | Fallback>,
  LengthNames<Of[keyof Of] | Fallback>
>;
export function choice(source: unknown, cases: Cases, fallback?: Codec<unknown>): Codec<unknown> {
  const tag = toEarlier('tag', source, 'the name of a field or a function');
  const keys = Object.keys(checkObject('the cases', cases));
  const options = keys.map((key) => planOf(`the case ${key}`, cases[key]));
  const otherwise = fallback === undefined ? -1 : options.push(planOf('fallback', fallback)) - 1;
  if (options.length === 0) throw new RangeError('a choice needs at least one case');

  const indexes = new Map(keys.map((key, index) => [key, index]));
  // Most tags are small numbers, and an array finds those faster.
  const ofSmall = Array.from({ length: SMALL_TAGS }, (_, value) => indexes.get(String(value)) ?? otherwise);
  const indexOf = (value: unknown): number =>
    typeof value === 'number' && (value & (SMALL_TAGS - 1)) === value
      ? ofSmall[value]
      : (indexes.get(String(value)) ?? otherwise);
  const unknown = (value: unknown): string =>
    `${tag.kind === 'field' ? tag.name : 'the tag'} is ${describe(value)}, which is none of ${previewItems(keys, keys.length).join(', ')}`;

  const plan = makePlan(
    {
      shape: { kind: 'choice', tag, options, indexOf },
      size: commonSize(options),
      minBytes: Math.min(...options.map(({ minBytes }) => minBytes)),
      heapBytes: Math.max(...options.map(({ heapBytes }) => heapBytes)),
      read(reader, scope) {
        const value = readEarlier(tag, scope);
        const index = indexOf(value);
        if (index < 0) throw reader.input.error('corrupt', unknown(value));
        return options[index].read(reader, scope);
      },
      write(writer, chosen, scope) {
        const value = recallEarlier(tag, scope);
        const index = indexOf(value);
        if (index < 0) throw new RangeError(unknown(value));
        options[index].write(writer, chosen, scope);
      },
    },
    [...options, tag],
  );
  return fromPlan(plan);
}
