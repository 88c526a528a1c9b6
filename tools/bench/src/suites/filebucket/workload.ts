/** The keys and values of the comparisons, the same on every run. */
import { createHash } from 'node:crypto';

export interface Workload {
  name: string;
  keys: string[];
  /** The same keys in another order. */
  shuffled: string[];
  values: Buffer[];
  /** Other values of the same length. */
  replacements: Buffer[];
}

export const SIZES = [
  { name: '200 B', length: 200, count: 60_000 },
  { name: '4 KB', length: 4096, count: 10_000 },
  { name: '256 KB', length: 256 * 1024, count: 200 },
];

export const SIZES_TEXT = SIZES.map(({ name, count }) => `${count.toLocaleString('en-US')} of ${name}`).join(
  ', ',
);

/** Multiplying by an odd number permutes the 32-bit integers, so these are distinct and in no order. */
export function keyAt(index: number): string {
  return `key:${(Math.imul(index, 0x9e37_79b1) >>> 0).toString(16).padStart(8, '0')}`;
}

export function workloadNamed(wanted: string): Workload {
  const [{ name, length, count }] = SIZES.filter((size) => size.name === wanted);
  const noise = createHash('shake128', { outputLength: 512 * 1024 }).digest();
  const valueAt = (index: number): Buffer => noise.subarray(index, index + length);
  // The round trip makes each key a flat string, which the first store to meet it would otherwise pay for.
  const keys = Array.from({ length: count }, (_, i) => Buffer.from(keyAt(i)).toString());
  return {
    name,
    keys,
    shuffled: keys.map((_, i) => keys[(i * 7919) % count]),
    values: keys.map((_, i) => valueAt(i)),
    replacements: keys.map((_, i) => valueAt(count + i)),
  };
}

export function* workloads(): Generator<Workload> {
  for (const { name } of SIZES) yield workloadNamed(name);
}
