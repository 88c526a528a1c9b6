import { type ParsedDocument, XmlDocument } from './document.js';
import type { XmlNode } from './node.js';
import { ATTRIBUTE_MARK, ORDER_KEY, TEXT_KEY } from './object/shape.js';

/** An element that has been made but not filled; or, with no `element`, the end of an object's descendants. */
interface Task {
  readonly element: XmlNode | null;
  readonly value: unknown;
}

/**
 * A document from the form that `toObject` gives. An array of one may be left out, and so may an object
 * around text; numbers, booleans and bigints become text; `null` is an empty element; `undefined` is skipped.
 * @throws TypeError or RangeError, naming the element, for what XML cannot hold.
 */
export function fromObject(value: object): ParsedDocument {
  const roots = isRecord(value) ? Object.entries(value) : [];
  if (roots.length !== 1)
    throw new TypeError(`expected an object with one key, the root's name; got ${roots.length} keys`);
  const document = new XmlDocument();
  const [[name, content]] = roots;
  const tasks: Task[] = [{ element: document.tree.element(name), value: content }];
  const ancestors = new Set<unknown>();

  for (let task = tasks.pop(); task; task = tasks.pop()) {
    if (task.element === null) {
      ancestors.delete(task.value);
      continue;
    }
    try {
      if (ancestors.has(task.value)) throw new TypeError('the object contains itself');
      if (isRecord(task.value)) {
        ancestors.add(task.value);
        tasks.push({ element: null, value: task.value });
        fill(task.element, task.value, tasks);
      } else if (task.value !== null) {
        task.element.data(textOf(task.value));
      }
    } catch (error) {
      if (error instanceof Error) error.message = `in ${pathOf(task.element)}: ${error.message}`;
      throw error;
    }
  }
  // It has just been given a root.
  return document as ParsedDocument;
}

function fill(element: XmlNode, object: Record<string, unknown>, tasks: Task[]): void {
  /** By name, the children not yet made, last first. */
  const waiting = new Map<string, unknown[]>();
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined || key === TEXT_KEY || key === ORDER_KEY) continue;
    if (key.startsWith(ATTRIBUTE_MARK)) element.attribute(key.slice(1), textOf(value));
    else
      waiting.set(
        key,
        listOf(value)
          .filter((child) => child !== undefined)
          .reverse(),
      );
  }
  const makeNext = (name: string): boolean => {
    const value = waiting.get(name)?.pop();
    if (value !== undefined) tasks.push({ element: element.element(name), value });
    return value !== undefined;
  };

  const order = listOf(object[ORDER_KEY] ?? []);
  const pieces = order.flatMap((entry) => (isRecord(entry) ? [textOf(entry.text)] : []));
  const text = object[TEXT_KEY] === undefined ? undefined : textOf(object[TEXT_KEY] ?? '');
  if (pieces.length === 0) element.data(text ?? '');
  else if (text !== undefined && text !== pieces.join(''))
    throw new RangeError(`${TEXT_KEY} differs from the text in ${ORDER_KEY}; change both, or delete one`);

  for (const entry of order) {
    if (isRecord(entry)) element.data(textOf(entry.text));
    else makeNext(textOf(entry));
  }
  for (const name of waiting.keys()) while (makeNext(name));
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint')
    return String(value);
  throw new TypeError(`expected text, a number or a boolean; got ${Object.prototype.toString.call(value)}`);
}

function pathOf(element: XmlNode): string {
  const names: string[] = [];
  for (let node: XmlNode | null = element; node?.type === 'element'; node = node.parent)
    names.push(node.name);
  return `/${names.reverse().join('/')}`;
}
