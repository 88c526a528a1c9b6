/** Fields that are made of other fields. */
import { checkFunction, isArray, isMap, isObject, isRangeError, quote, wrongType } from '@x/internal';
import { NONE } from '../tree/columns.js';
import type { XPath } from '../xpath.js';
import { ABSENT, bindRequired, checkField, Field, type Infer, type Reader } from './field.js';
import { Misfit, under } from './misfit.js';
import { Path } from './path.js';
import type { Run } from './run.js';

type Fields = Readonly<Record<string, Field<unknown>>>;
type Entries = readonly (readonly [key: string, field: Field<unknown>])[];

/** An object with a key for each field. Their paths start where the record's own would. */
export function record<Shape extends Fields>(
  fields: Shape,
): Field<{ -readonly [Key in keyof Shape]: Infer<Shape[Key]> }>;
/** An object whose fields are read from the first node that the path finds. */
export function record<Shape extends Fields>(
  xpath: string | XPath,
  fields: Shape,
): Field<{ -readonly [Key in keyof Shape]: Infer<Shape[Key]> }>;
export function record(...args: [Fields] | [string | XPath, Fields]): Field<object> {
  const entries = entriesOf(args.length === 1 ? args[0] : args[1]);
  const keys = `{ ${entries.map(([key]) => key).join(', ')} }`;
  if (args.length === 1) return new Field(`record(${keys})`, (run) => bindEntries(entries, run));

  const path = new Path(args[0]).needingNodes();
  return new Field(`record(${quote(String(args[0]))}, ${keys})`, (run, mayBeAbsent) => {
    const first = path.bindFirst(run);
    const read = bindEntries(entries, run);
    return (node) => {
      const found = first(node);
      if (found !== NONE) return read(found);
      if (mayBeAbsent) return ABSENT;
      throw path.missing(run, node);
    };
  });
}

function entriesOf(fields: Fields): Entries {
  if (!isObject(fields) || isArray(fields) || isMap(fields) || fields instanceof Field)
    throw wrongType("a record's fields", 'an object with a field under each key', fields);
  return Object.entries(fields).map(([key, field]) => [key, checkField(`the record's ${key}`, field)]);
}

function bindEntries(entries: Entries, run: Run): (node: number) => object {
  const keys = entries.map(([key]) => key);
  const readers = entries.map(([, field]) => bindRequired(field, run));
  // A copy has all its keys from the start, so assigning is fast, and `__proto__` is a key like any other.
  const blank: Record<string, unknown> = Object.fromEntries(entries);
  return (node) => {
    const object = { ...blank };
    let index = 0;
    try {
      for (; index < keys.length; index++) object[keys[index]] = readers[index](node);
    } catch (error) {
      throw under(keys[index], error);
    }
    run.place = node;
    return object;
  };
}

/** An array with `field` read from each node that the path finds, in document order. It is empty if there are none. */
export function list<Item>(xpath: string | XPath, field: Field<Item>): Field<Item[]> {
  const path = new Path(xpath).needingNodes();
  checkField("a list's item", field);
  return new Field(`list(${quote(String(xpath))}, …)`, (run) => {
    const all = path.bindAll(run);
    const read = bindRequired(field, run);
    return (node) => {
      const nodes = all(node);
      const items: Item[] = [];
      try {
        for (const each of nodes) items.push(read(each));
      } catch (error) {
        throw under(items.length, error);
      }
      run.place = node;
      return items;
    };
  });
}

/** A field that is looked up when it is first read, so that a record can contain itself. */
export function lazy<Value>(getField: () => Field<Value>): Field<Value> {
  checkFunction('the argument of lazy', getField);
  let field: Field<Value> | undefined;
  const bindOnce = (run: Run, mayBeAbsent: boolean): Reader<Value> => {
    field ??= checkField('what the function of lazy returns', getField());
    const readers = (run.lazyReaders ??= new Map());
    // Only readers of this field are stored under it.
    const pair = (readers.get(field) ?? []) as Reader<Value>[];
    readers.set(field, pair);
    return (pair[Number(mayBeAbsent)] ??= field.bind(run, mayBeAbsent));
  };
  return new Field('lazy(…)', (run, mayBeAbsent) => {
    let read: Reader<Value> | undefined;
    return (node) => {
      if (++run.recursion > run.maxRecursion)
        throw tooDeep(`more than ${run.maxRecursion} deep; raise maxRecursion to allow it`, run, node);
      try {
        return (read ??= bindOnce(run, mayBeAbsent))(node);
      } catch (error) {
        const isOverflow = isRangeError(error) && error.message.includes('call stack');
        throw isOverflow ? tooDeep('deeper than the call stack allows', run, node) : error;
      } finally {
        run.recursion--;
      }
    };
  });
}

function tooDeep(how: string, run: Run, node: number): Misfit {
  return new Misfit('limit', `lazy fields nest ${how}`, run.tree.rowOfNode(node));
}
