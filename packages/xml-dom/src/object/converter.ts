/** From an element's rows to a plain object. */
import { CDATA, ELEMENT, TEXT } from '../syntax/kinds.js';
import { UNDECLARED_NAMESPACE } from '../syntax/tolerance.js';
import { FIRST_CHILD, INFO, KIND_MASK, NAME_SHIFT, NEXT, NONE } from '../tree/columns.js';
import { firstAttribute, firstChildOfKind, isCharacterData } from '../tree/links.js';
import { CARRIED, marksOf } from '../tree/marks.js';
import { positionOf } from '../tree/position.js';
import { holdsOnlyMarkup, isLineBreak, preservesSpace, xmlSpace } from '../tree/spacing.js';
import type { Store } from '../tree/store.js';
import { ownText } from '../tree/text.js';
import { type Key, type Keys, keysOf } from './keys.js';
import type { Rules } from './options.js';
import { ORDER_KEY, type OrderEntry, TEXT_KEY, type XmlObject, type XmlValue } from './shape.js';

/**
 * Recursion reads the source in order, which is when strings are made fastest. What lies deeper than this
 * waits as a task, so that no document can fill the call stack.
 */
const DEEPEST_CALL = 100;

/** An element whose object has been made but not filled. */
interface Task {
  readonly element: number;
  readonly object: XmlObject;
  readonly isPreserved: boolean;
}

/** Counts the objects that have been filled. See `Key.lastAdded`. */
let clock = 0;

export class Converter {
  readonly #store: Store;
  readonly #rules: Rules;
  readonly #keys: Keys;
  readonly #tasks: Task[] = [];
  /** The arrays that `convert` gave, which are values and not lists of them. */
  #givenArrays: Set<XmlValue> | null = null;

  constructor(store: Store, rules: Rules) {
    this.#store = store;
    this.#rules = rules;
    this.#keys = keysOf(store.names, rules.stripsPrefixes);
  }

  convert(top: number, result: XmlObject): void {
    define(result, this.#keyOf(top), this.#valueOf(top, preservesSpace(this.#store, top), 0));
    for (let task = this.#tasks.pop(); task; task = this.#tasks.pop())
      this.#fill(task.element, task.object, task.isPreserved, 0);
  }

  #valueOf(element: number, inheritsPreserve: boolean, depth: number): XmlValue {
    const store = this.#store;
    const { isCompact, isPlain } = this.#rules;
    const isLeaf = firstChildOfKind(store, element, ELEMENT) === NONE;
    if (isPlain?.(element)) {
      if (!isLeaf || this.#hasAttributes(element, false))
        this.#refuse(element, 'has attributes or child elements', 'plain');
      return this.#converted(this.#textOf(element), element);
    }
    const isBare = firstAttribute(store, element) === NONE;
    if (isLeaf && (isBare || (isCompact && !this.#hasAttributes(element, !this.#rules.stripsPrefixes)))) {
      const value = this.#converted(this.#textOf(element), element);
      return isCompact ? value : { '#text': value };
    }

    const object: XmlObject = {};
    if (!isBare) this.#addAttributes(element, object);
    if (isLeaf) {
      const text = this.#textOf(element);
      if (text !== '' || !isCompact) object[TEXT_KEY] = this.#converted(text, element);
      return object;
    }
    const space = isBare ? undefined : xmlSpace(store, element);
    const isPreserved = space === undefined ? inheritsPreserve : space === 'preserve';
    if (depth < DEEPEST_CALL) this.#fill(element, object, isPreserved, depth + 1);
    else this.#tasks.push({ element, object, isPreserved });
    return object;
  }

  /** A declaration that the element only carries for its ancestors, as a streamed record does, never counts. */
  #hasAttributes(element: number, countsDeclarations: boolean): boolean {
    const { rows } = this.#store;
    for (let row = firstAttribute(this.#store, element); row !== NONE; row = rows[row + NEXT]) {
      if (!this.#keyOf(row).isDeclaration) return true;
      if (countsDeclarations && (marksOf(this.#store, row) & CARRIED) === 0 && !this.#isMadeUp(row))
        return true;
    }
    return false;
  }

  /** Whether `lenient` added this declaration, for a prefix that had none. */
  #isMadeUp(declaration: number): boolean {
    return this.#store.value(declaration).startsWith(UNDECLARED_NAMESPACE);
  }

  #addAttributes(element: number, object: XmlObject): void {
    const store = this.#store;
    const { rows } = store;
    const { stripsPrefixes } = this.#rules;
    for (let row = firstAttribute(store, element); row !== NONE; row = rows[row + NEXT]) {
      const { ofAttribute: key, isDeclaration } = this.#keyOf(row);
      if (isDeclaration && (stripsPrefixes || this.#isMadeUp(row))) continue;
      const value = this.#converted(store.value(row), row);
      if (stripsPrefixes && Object.hasOwn(object, key)) (object[key] = this.#asList(object[key])).push(value);
      else object[key] = value;
    }
  }

  /** Adds the children of an element that has child elements. */
  #fill(element: number, object: XmlObject, isPreserved: boolean, depth: number): void {
    const store = this.#store;
    const { rows } = store;
    const { isCompact, isListed, isSingle } = this.#rules;
    const born = ++clock;
    // Most elements show in this one pass that their text is all line breaks, which are never content.
    let mayHaveText = isPreserved;
    let isInterleaved = false;
    let lastKey: Key | null = null;
    let lastList: XmlValue[] | null = null;
    let lastLength = 0;
    for (let child = rows[element + FIRST_CHILD]; child !== NONE; child = rows[child + NEXT]) {
      const info = rows[child + INFO];
      if ((info & KIND_MASK) !== ELEMENT) {
        mayHaveText ||=
          (info & KIND_MASK) === TEXT ? !isLineBreak(store, child) : (info & KIND_MASK) === CDATA;
        continue;
      }
      const key = this.#keys.of(info >>> NAME_SHIFT);
      const isRepeated = key === lastKey || (key.lastAdded >= born && Object.hasOwn(object, key.ofElement));
      const value = this.#valueOf(child, isPreserved, depth);
      const needsList = isListed?.(child) ?? false;
      const mustBeAlone = !needsList && (isSingle?.(child) ?? false);
      if (!isRepeated) {
        const count = mustBeAlone ? 1 : this.#runLength(child);
        if (count > 1) lastList = listStartingWith(value, count);
        else lastList = needsList || !(isCompact || mustBeAlone) ? [value] : null;
        lastLength = 1;
        define(object, key, lastList ?? value);
        key.lastAdded = clock;
      } else if (key === lastKey && lastList !== null && !mustBeAlone) {
        lastList[lastLength++] = value;
      } else {
        const earlier = object[key.ofElement];
        lastList = this.#asList(earlier);
        if (mustBeAlone || (lastList !== earlier && !isCompact && !needsList))
          this.#refuse(child, 'is repeated', 'single');
        lastLength = lastList.push(value);
        if (lastList !== earlier) define(object, key, lastList);
        isInterleaved ||= key !== lastKey;
      }
      lastKey = key;
    }

    const hasText = mayHaveText && (isPreserved || !holdsOnlyMarkup(store, element));
    if (hasText || isInterleaved) this.#addOrder(element, object, hasText, isInterleaved);
  }

  /** How many elements of one name stand in a row from `first`. */
  #runLength(first: number): number {
    const { rows } = this.#store;
    const info = rows[first + INFO];
    let count = 1;
    for (let row = rows[first + NEXT]; row !== NONE; row = rows[row + NEXT]) {
      if (rows[row + INFO] === info) count++;
      else if ((rows[row + INFO] & KIND_MASK) === ELEMENT) break;
    }
    return count;
  }

  /** Adds `#text` and `#order` to an element that has child elements, as far as they say anything. */
  #addOrder(element: number, object: XmlObject, hasText: boolean, isInterleaved: boolean): void {
    const store = this.#store;
    const { rows } = store;
    const order: OrderEntry[] = [];
    let text = '';
    let run: { text: string } | null = null;
    for (let child = rows[element + FIRST_CHILD]; child !== NONE; child = rows[child + NEXT]) {
      const kind = store.kind(child);
      if (kind === ELEMENT) {
        order.push(this.#keyOf(child).ofElement);
        run = null;
      } else if (hasText && isCharacterData(kind)) {
        const piece = store.value(child);
        text += piece;
        if (run === null) order.push((run = { text: piece }));
        else run.text += piece;
      }
    }
    if (text !== '') {
      object[TEXT_KEY] = text;
      object[ORDER_KEY] = order;
    } else if (isInterleaved) {
      object[ORDER_KEY] = hasText ? order.filter((entry) => typeof entry === 'string') : order;
    }
  }

  /** What stands under a key, as a list that more can be added to. */
  #asList(earlier: XmlValue): XmlValue[] {
    return Array.isArray(earlier) && !this.#givenArrays?.has(earlier) ? earlier : [earlier];
  }

  #keyOf(node: number): Key {
    return this.#keys.of(this.#store.rows[node + INFO] >>> NAME_SHIFT);
  }

  #textOf(leaf: number): string {
    const store = this.#store;
    const { rows } = store;
    const child = rows[leaf + FIRST_CHILD];
    if (child === NONE) return '';
    const isOnlyText = (rows[child + INFO] & KIND_MASK) === TEXT && rows[child + NEXT] === NONE;
    return isOnlyText ? store.value(child) : ownText(store, leaf, 'value');
  }

  #converted(text: string, node: number): XmlValue {
    const { convert } = this.#rules;
    if (convert === null) return text;
    const value = convert(text, node);
    if (Array.isArray(value)) (this.#givenArrays ??= new Set()).add(value);
    return value;
  }

  #refuse(element: number, why: string, option: 'plain' | 'single'): never {
    const store = this.#store;
    const position = positionOf(store, element);
    const problem = `<${store.name(element).text}>${position ? ` at ${position.line}:${position.column}` : ''} ${why}`;
    const remedy = { action: 'set', option, text: `but is listed in \`${option}\`` };
    throw Object.assign(new RangeError(`${problem}, ${remedy.text}`), { problem, remedy });
  }
}

/** An array that is pushed to keeps room for 16 more items, which is most of the memory of a short one. */
function listStartingWith(first: XmlValue, length: number): XmlValue[] {
  // oxlint-disable-next-line unicorn/no-new-array -- `Array.from` is many times slower
  const list = new Array<XmlValue>(length);
  list[0] = first;
  return list;
}

function define(object: XmlObject, { ofElement: key, isInherited }: Key, value: XmlValue): void {
  if (isInherited)
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
}
