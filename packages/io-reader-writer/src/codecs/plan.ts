/** The inside of a codec: how it reads and writes, and what other codecs and `compile` need to know about it. */
import type { Reader } from '../binary/reader.js';
import type { WireEncodings } from '../binary/wire.js';
import type { Writer } from '../binary/writer.js';
import type { FieldFunction, Scope } from './scope.js';

export interface Plan<Value = unknown> {
  read(this: void, reader: Reader, scope?: Scope): Value;
  write(this: void, writer: Writer, value: Value, scope?: Scope): unknown;
  readonly shape: Shape;
  /** The bytes that every value takes, if that is fixed. */
  readonly size: number | undefined;
  /** The fewest bytes that a value takes. */
  readonly minBytes: number;
  /** What a value takes of the heap, which the struct or array that holds it accounts for. */
  readonly heapBytes: number;
  /** As a field, it has bytes but no property. */
  readonly isFiller: boolean;
  /** The fields outside it that it names as lengths. */
  readonly lengthNames: readonly string[];
  /** Whether it may look at earlier fields outside it. */
  readonly usesScope: boolean;
  /** Whether it reads elsewhere, and so cannot be expected to consume all the bytes. */
  readonly hasPointer: boolean;
  /** Whether a user's own code may be handed the reader or writer, and could keep it. */
  readonly isOpaque: boolean;
}

/** Where a length, an offset or a tag comes from. */
export type Count =
  | { readonly kind: 'fixed'; readonly count: number }
  | { readonly kind: 'prefix'; readonly prefix: Plan }
  | Earlier;

export type Earlier =
  | { readonly kind: 'field'; readonly name: string }
  | { readonly kind: 'function'; readonly compute: FieldFunction };

export interface Field {
  readonly name: string;
  readonly plan: Plan;
}

/** A run of bits that lies within one byte. Its value is `(byte >> shift & mask) * scale`. */
export interface BitRun {
  readonly index: number;
  readonly shift: number;
  readonly mask: number;
  readonly scale: number;
}

export interface BitField {
  readonly name: string;
  readonly max: number;
  readonly runs: readonly BitRun[];
}

/** What a codec is made of. */
export type Shape =
  | { readonly kind: 'other' }
  | { readonly kind: 'scalar'; readonly type: string }
  | { readonly kind: 'struct'; readonly fields: readonly Field[]; readonly little: boolean | undefined }
  | { readonly kind: 'array'; readonly item: Plan; readonly count: Count }
  | { readonly kind: 'repeat'; readonly item: Plan; readonly until: ((item: unknown) => unknown) | undefined }
  | { readonly kind: 'blob'; readonly count: Count | undefined }
  | {
      readonly kind: 'text';
      readonly count: Count | undefined;
      readonly encodings: WireEncodings | undefined;
    }
  | { readonly kind: 'fixedString'; readonly count: number }
  | { readonly kind: 'sized'; readonly inner: Plan; readonly count: Count }
  | { readonly kind: 'magic'; readonly bytes: Uint8Array }
  | { readonly kind: 'pad'; readonly count: Count }
  | { readonly kind: 'align'; readonly boundary: number }
  | { readonly kind: 'bits'; readonly fields: readonly BitField[] }
  | {
      readonly kind: 'choice';
      readonly tag: Earlier;
      readonly options: readonly Plan[];
      indexOf(this: void, tag: unknown): number;
    }
  | { readonly kind: 'optional'; readonly inner: Plan }
  | {
      readonly kind: 'union';
      readonly prefix: Plan;
      readonly variants: readonly (Field & { readonly tag: number | bigint })[];
    }
  | { readonly kind: 'map'; readonly inner: Plan; readonly decode: (value: unknown) => unknown }
  | { readonly kind: 'lazy'; target(this: void): Plan };

export type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>;

/** What is left out follows from the parts, or is nothing. `lengthNames` and `usesScope` may narrow the parts'. */
export type PlanDraft<Value> = Pick<Plan<Value>, 'read' | 'write'> & Partial<Plan<Value>>;

export function makePlan<Value>(
  draft: PlanDraft<Value>,
  parts: readonly (Plan | Count | undefined)[] = [],
): Plan<Value> {
  const plans = parts.flatMap((part) =>
    !part ? [] : 'read' in part ? [part] : part.kind === 'prefix' ? [part.prefix] : [],
  );
  const looksBack = parts.some(
    (part) => part && 'kind' in part && (part.kind === 'field' || part.kind === 'function'),
  );
  return {
    read: draft.read,
    write: draft.write,
    shape: draft.shape ?? { kind: 'other' },
    size: draft.size,
    minBytes: draft.minBytes ?? draft.size ?? 0,
    heapBytes: draft.heapBytes ?? 0,
    isFiller: draft.isFiller ?? false,
    lengthNames: draft.lengthNames ?? [...new Set(plans.flatMap((plan) => plan.lengthNames))],
    usesScope: draft.usesScope ?? (looksBack || plans.some((plan) => plan.usesScope)),
    hasPointer: draft.hasPointer ?? plans.some((plan) => plan.hasPointer),
    isOpaque: draft.isOpaque ?? plans.some((plan) => plan.isOpaque),
  };
}

/** The size that all of the plans have, if they have the same. */
export function commonSize(plans: readonly Plan[]): number | undefined {
  return plans.every(({ size }) => size === plans[0].size) ? plans[0].size : undefined;
}

/** An integer as the value of a plan: a bigint, if that is what it takes. */
export function integerFor({ shape }: Plan, value: number): number | bigint {
  return shape.kind === 'scalar' && /^(?:u|i|varint|zigzag)64$/.test(shape.type) ? BigInt(value) : value;
}
