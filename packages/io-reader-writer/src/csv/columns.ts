/** The `columns` option: its types, and its checks. */
import { checkBoolean, isPlainObject, outOfRange, quote, wrongType } from '@x/internal';
import { type Converter, converterFor, type CsvTypes, type Decimal, TYPE_NAMES } from './converters.js';

/** How the text of a field becomes a value: the name of a type, or a function that may throw. */
export type CsvType = keyof CsvTypes | ((text: string) => unknown);

/** Columns by name. An `optional` one is undefined where its field is empty, or the file lacks it. */
export type CsvColumns = Readonly<
  Record<string, CsvType | { readonly type: CsvType; readonly optional?: boolean | undefined }>
>;

type ValueOfType<Type> = Type extends keyof CsvTypes
  ? CsvTypes[Type]
  : Type extends (text: string) => infer Value
    ? Value
    : never;

/** The type of the rows that `columns` gives. */
export type CsvRow<Columns> = {
  -readonly [Name in keyof Columns]: Columns[Name] extends { type: infer Type }
    ? ValueOfType<Type> | (Columns[Name] extends { type: Type; optional?: false } ? never : undefined)
    : ValueOfType<Columns[Name]>;
};

export interface Column {
  readonly name: string;
  readonly type: CsvType;
  readonly optional: boolean;
  readonly convert: Converter;
}

/** What a name is compared by: without regard to letter case, surrounding space or how accents are stored. */
export function looseName(name: string): string {
  return name.trim().normalize().toUpperCase();
}

export function checkColumns(columns: CsvColumns, decimal: Decimal): Column[] {
  if (!isPlainObject(columns) || Object.keys(columns).length === 0) {
    throw wrongType('columns', "an object with a type for each name, as in { price: 'number' }", columns);
  }
  return Object.entries(columns).map(([name, column]) => {
    const { type, optional = false } =
      typeof column === 'object' && column !== null ? column : { type: column };
    if (typeof type !== 'function' && !TYPE_NAMES.includes(type)) {
      throw outOfRange(
        `the type of column ${quote(name)}`,
        `a function or one of ${TYPE_NAMES.join(', ')}`,
        type,
      );
    }
    return { name, type, optional: checkBoolean('optional', optional), convert: converterFor(type, decimal) };
  });
}
