/** Reads a plain object as XML: elements, attributes and text, in document order. */
import { isDate, isError, isObject, typeName } from '@x/internal';
import { ATTRIBUTE_MARK, CDATA_KEY, ORDER_KEY, TEXT_KEY } from './shape.js';

/** What is told the content of an object. It throws for a name or a text that XML cannot hold. */
export interface Receiver {
  start(name: string): void;
  attribute(name: string, value: string): void;
  text(text: string): void;
  cdata(text: string): void;
  end(name: string): void;
}

type Fields = Record<string, unknown>;

/** An element that has been started. */
interface Frame {
  readonly name: string;
  readonly value: unknown;
  /** For each child, a name (or TEXT_KEY or CDATA_KEY) and then a value. */
  readonly children: unknown[];
  next: number;
}

/** @throws TypeError or RangeError, with the path of the element at fault. */
export function traverse(top: object, receiver: Receiver): void {
  const roots = isRecord(top) ? Object.entries(top) : [];
  if (roots.length !== 1)
    throw new TypeError(`expected an object with one key, the root's name; got ${roots.length} keys`);
  new Traversal(receiver).run(...roots[0]);
}

class Traversal {
  readonly #receiver: Receiver;
  readonly #frames: Frame[] = [];
  readonly #ancestors = new Set<unknown>();
  /** The innermost element, while it has no frame. */
  #leaf: string | null = null;

  constructor(receiver: Receiver) {
    this.#receiver = receiver;
  }

  run(rootName: string, root: unknown): void {
    const frames = this.#frames;
    try {
      this.#visit(rootName, root);
      while (frames.length > 0) {
        const frame = frames[frames.length - 1];
        if (frame.next < frame.children.length) {
          // Names and values take turns.
          this.#visit(frame.children[frame.next++] as string, frame.children[frame.next++]);
        } else {
          this.#receiver.end(frame.name);
          this.#ancestors.delete(frame.value);
          frames.pop();
        }
      }
    } catch (error) {
      const names = [...frames.map(({ name }) => name), ...(this.#leaf === null ? [] : [this.#leaf])];
      if (isError(error) && names.length > 0) error.message = `in /${names.join('/')}: ${error.message}`;
      throw error;
    }
  }

  #visit(name: string, value: unknown): void {
    const receiver = this.#receiver;
    const isInRoot = this.#frames.length > 0;
    if (name === TEXT_KEY && isInRoot) return receiver.text(textOf(value));
    if (name === CDATA_KEY && isInRoot) return receiver.cdata(textOf(value));
    receiver.start(name);
    this.#leaf = name;
    let children: unknown[] | null = null;
    if (isRecord(value)) children = this.#readFields(value);
    else if (value !== null) receiver.text(textOf(value));

    if (children === null) {
      receiver.end(name);
    } else {
      if (this.#ancestors.has(value)) throw new TypeError('the object contains itself');
      this.#ancestors.add(value);
      this.#frames.push({ name, value, children, next: 0 });
    }
    this.#leaf = null;
  }

  /** Passes on the attributes, and any text that comes first. Returns the other children, if there are any. */
  #readFields(fields: Fields): unknown[] | null {
    let children: unknown[] | null = null;
    let text: string | undefined;
    let order: unknown;
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value === undefined) continue;
      if (key.startsWith(ATTRIBUTE_MARK)) {
        if (value !== null) this.#receiver.attribute(key.slice(1), textOf(value));
      } else if (key === TEXT_KEY) {
        text = textOf(value ?? '');
      } else if (key === ORDER_KEY) {
        order = value;
      } else {
        for (const item of listOf(value)) {
          if (item !== undefined && (item !== null || key !== CDATA_KEY)) (children ??= []).push(key, item);
        }
      }
    }
    if (order !== undefined && order !== null) return ordered(children ?? [], listOf(order), text);
    if (text !== undefined) this.#receiver.text(text);
    return children;
  }
}

/** The children in the sequence of `#order`, with its text, and then those that it does not list. */
function ordered(children: unknown[], order: unknown[], text: string | undefined): unknown[] {
  /** By name, the children not yet placed, last first. */
  const waiting = new Map<unknown, unknown[]>();
  for (let index = 0; index < children.length; index += 2) {
    const values = waiting.get(children[index]);
    if (values) values.push(children[index + 1]);
    else waiting.set(children[index], [children[index + 1]]);
  }
  for (const values of waiting.values()) values.reverse();

  const sequence: unknown[] = [];
  let joined: string | undefined;
  for (const entry of order) {
    const name = isRecord(entry) ? TEXT_KEY : textOf(entry);
    const value = isRecord(entry) ? textOf(entry.text) : waiting.get(name)?.pop();
    if (value === undefined) continue;
    if (name === TEXT_KEY) joined = (joined ?? '') + textOf(value);
    sequence.push(name, value);
  }
  for (const [name, values] of waiting) while (values.length > 0) sequence.push(name, values.pop());

  if (text === undefined || text === joined) return sequence;
  if (joined === undefined) return [TEXT_KEY, text, ...sequence];
  throw new RangeError(`${TEXT_KEY} differs from the text in ${ORDER_KEY}; change both, or delete one`);
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function isRecord(value: unknown): value is Fields {
  return (
    isObject(value) && (Object.getPrototypeOf(value) === Object.prototype || typeName(value) === 'Object')
  );
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint')
    return String(value);
  if (!isDate(value))
    throw new TypeError(`expected text, a number, a boolean or a Date; got [object ${typeName(value)}]`);
  if (Number.isNaN(value.getTime())) throw new RangeError('the Date is invalid');
  return value.toISOString();
}
