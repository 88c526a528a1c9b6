import { ELEMENT } from '../syntax/kinds.js';
import { FIRST_ATTRIBUTE, FIRST_CHILD, NEXT, NONE, NOT_IN_SOURCE, START } from '../tree/columns.js';
import type { Wrap } from '../tree/handles.js';
import { childrenOf, firstChildOfKind, isCharacterData } from '../tree/links.js';
import { holdsOnlyMarkup, preservesSpace, xmlSpace } from '../tree/spacing.js';
import type { Store } from '../tree/store.js';
import { ownText } from '../tree/text.js';
import {
  ATTRIBUTE_MARK,
  ORDER_KEY,
  type OrderEntry,
  TEXT_KEY,
  type XmlObject,
  type XmlValue,
} from './shape.js';

/** Element names as written, or a test. */
export type ChoiceOf<Node> = readonly string[] | ((element: Node) => boolean);

export interface ConversionOptions<Node> {
  /** Elements that occur at most once in their parent, and so need no array. A second one is a RangeError. */
  single?: ChoiceOf<Node> | undefined;
  /** Elements that hold just text, and so need no object. An attribute or a child element is a RangeError. */
  plain?: ChoiceOf<Node> | undefined;
  /** Turns an attribute's value or an element's text into something else, such as a number. */
  convert?: ((text: string, node: Node) => XmlValue) | undefined;
}

/** An element whose object has been made but not filled. */
interface Task {
  readonly element: number;
  readonly object: XmlObject;
  readonly isPreserved: boolean;
}

export class Converter<Node> {
  readonly #store: Store;
  readonly #wrap: Wrap<Node>;
  readonly #isSingle: ((element: number) => boolean) | null;
  readonly #isPlain: ((element: number) => boolean) | null;
  readonly #convert: ConversionOptions<Node>['convert'];
  readonly #tasks: Task[] = [];
  /** By name id, so that each key is put together once. */
  readonly #attributeKeys = new Map<number, string>();

  constructor(store: Store, { single, plain, convert }: ConversionOptions<Node>, wrap: Wrap<Node>) {
    this.#store = store;
    this.#wrap = wrap;
    this.#isSingle = single ? chooser(store, single, wrap) : null;
    this.#isPlain = plain ? chooser(store, plain, wrap) : null;
    this.#convert = convert;
  }

  convert(top: number, result: XmlObject): void {
    define(result, this.#store.name(top).text, this.#begin(top, preservesSpace(this.#store, top)));
    for (let task = this.#tasks.pop(); task; task = this.#tasks.pop()) this.#fill(task);
  }

  /** An element's value. If it has child elements, they are added later, so that depth needs no recursion. */
  #begin(element: number, inheritsPreserve: boolean): XmlValue {
    const store = this.#store;
    const rows = store.rows;
    const isLeaf = firstChildOfKind(store, element, ELEMENT) === NONE;
    const firstAttribute = rows[element + FIRST_ATTRIBUTE];
    if (this.#isPlain?.(element)) {
      if (!isLeaf || firstAttribute !== NONE)
        this.#refuse(element, 'has attributes or child elements, but is listed in `plain`');
      return this.#text(element);
    }
    if (isLeaf && firstAttribute === NONE) return { '#text': this.#text(element) };

    const object: XmlObject = {};
    for (let attribute = firstAttribute; attribute !== NONE; attribute = rows[attribute + NEXT]) {
      const { id, text } = store.name(attribute);
      let key = this.#attributeKeys.get(id);
      if (key === undefined) this.#attributeKeys.set(id, (key = ATTRIBUTE_MARK + text));
      object[key] = this.#converted(store.value(attribute), attribute);
    }
    if (isLeaf) {
      object[TEXT_KEY] = this.#text(element);
    } else {
      const space = xmlSpace(store, element);
      this.#tasks.push({
        element,
        object,
        isPreserved: space === undefined ? inheritsPreserve : space === 'preserve',
      });
    }
    return object;
  }

  #fill({ element, object, isPreserved }: Task): void {
    const store = this.#store;
    const rows = store.rows;
    let isInterleaved = false;
    let lastKey = '';
    let lastList: XmlValue[] | null = null;
    for (let child = rows[element + FIRST_CHILD]; child !== NONE; child = rows[child + NEXT]) {
      if (store.kind(child) !== ELEMENT) continue;
      const key = store.name(child).text;
      const value = this.#begin(child, isPreserved);
      const isSingle = this.#isSingle?.(child) ?? false;
      if (lastList !== null && key === lastKey && !isSingle) {
        lastList.push(value);
      } else if (!Object.hasOwn(object, key)) {
        lastList = isSingle ? null : [value];
        define(object, key, lastList ?? value);
      } else {
        const list = object[key];
        if (isSingle || !Array.isArray(list)) this.#refuse(child, 'is repeated, but is listed in `single`');
        isInterleaved = true;
        lastList = list;
        list.push(value);
      }
      lastKey = key;
    }

    const mayHaveText = isPreserved || !holdsOnlyMarkup(store, element);
    const text = mayHaveText ? ownText(store, element, 'value') : '';
    if (text !== '') object[TEXT_KEY] = text;
    if (text !== '' || isInterleaved) object[ORDER_KEY] = orderOf(store, element, text !== '');
  }

  #text(element: number): XmlValue {
    return this.#converted(ownText(this.#store, element, 'value'), element);
  }

  #converted(text: string, node: number): XmlValue {
    return this.#convert ? this.#convert(text, this.#wrap(this.#store, node)) : text;
  }

  #refuse(element: number, why: string): never {
    const store = this.#store;
    const start = store.rows[element + START];
    const position = start === NOT_IN_SOURCE ? undefined : store.source.locate(start);
    throw new RangeError(
      `<${store.name(element).text}>${position ? ` at ${position.line}:${position.column}` : ''} ${why}`,
    );
  }
}

function chooser<Node>(store: Store, choice: ChoiceOf<Node>, wrap: Wrap<Node>): (element: number) => boolean {
  if (typeof choice === 'function') return (element) => choice(wrap(store, element));
  const names = new Set(choice);
  return (element) => names.has(store.name(element).text);
}

function orderOf(store: Store, element: number, hasText: boolean): OrderEntry[] {
  const order: OrderEntry[] = [];
  for (const child of childrenOf(store.rows, element)) {
    const kind = store.kind(child);
    if (kind === ELEMENT) order.push(store.name(child).text);
    if (!hasText || !isCharacterData(kind)) continue;
    const last = order.at(-1);
    if (typeof last === 'object') last.text += store.value(child);
    else order.push({ text: store.value(child) });
  }
  return order;
}

/** Assigning to `__proto__` would set the prototype, and to `toString` fails if Object.prototype is frozen. */
function define(object: XmlObject, key: string, value: XmlValue): void {
  if (key in Object.prototype)
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  else object[key] = value;
}
