import { outOfRange, wrongType } from '@x/internal';

/** What can be given as text or as an attribute's value. It is written as `String(value)` gives it. */
export type XmlScalar = string | number | bigint | boolean;

/** NaN and the infinities are refused: they nearly always come from a mistake, and XML has no one spelling for them. */
export function scalarText(value: XmlScalar, role: string): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && !Number.isFinite(value)) throw outOfRange(role, 'a finite number', value);
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean')
    return String(value);
  throw wrongType(role, 'a string, number, bigint or boolean', value);
}
