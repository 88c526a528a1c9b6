import { wrongType } from '@x/internal';
import { isObject, type Properties } from '../shape/properties.js';
import type { Escaper } from './escape.js';
import type { Layout } from './layout.js';

/** Writes values as elements, straight to text. */
export class ElementWriter {
  readonly #attrkey: string;
  readonly #charkey: string;
  readonly #escaper: Escaper;

  constructor(attrkey: string, charkey: string, escaper: Escaper) {
    this.#attrkey = attrkey;
    this.#charkey = charkey;
    this.#escaper = escaper;
  }

  /** One element, with its margin and line end. The name must have been checked. */
  element(name: string, value: unknown, depth: number, layout: Layout): string {
    const start = `${layout.margin(depth)}<${name}`;
    if (typeof value !== 'object') return leaf(start, name, this.#text(value, name), layout);
    if (!isObject(value)) return leaf(start, name, '', layout);
    if (!Array.isArray(value)) return this.#object(start, name, value, depth, layout);

    // Where one element is wanted, an array is a list of objects whose keys are its children.
    let content = '';
    for (const item of Object.values<unknown>(value)) {
      // As with `for…in`, which xml2js uses here, a string has its indices as keys and a number has none.
      const children = Object(item) as Properties;
      for (const key in children) {
        this.#escaper.checkName(key, name);
        content += this.element(key, children[key], depth + 1, layout);
      }
    }
    return content === '' ? leaf(start, name, '', layout) : branch(start, name, content, depth, layout);
  }

  #object(bareStart: string, name: string, object: Properties, depth: number, layout: Layout): string {
    const keys = Object.keys(object);
    const isFlat = layout.keepsMixedContent && keys.includes(this.#charkey);
    const inner = isFlat ? layout.flat() : layout;
    let start = bareStart;
    let text = '';
    let content = '';
    let hasElements = false;
    for (const key of keys) {
      const value = object[key];
      if (key === this.#attrkey) {
        if (isObject(value)) start += this.#attributes(value, name);
      } else if (key === this.#charkey) {
        text = this.#text(value, name);
        content += inner.margin(depth + 1) + text + inner.newline;
      } else {
        const elements = this.#children(key, value, name, depth + 1, inner);
        hasElements ||= elements !== '';
        content += elements;
      }
    }
    if (!hasElements) return leaf(start, name, text, layout);
    return isFlat ? leaf(start, name, content, layout) : branch(start, name, content, depth, layout);
  }

  #children(name: string, value: unknown, parent: string, depth: number, layout: Layout): string {
    if (!Array.isArray(value)) {
      this.#escaper.checkName(name, parent);
      if (typeof value === 'object' || typeof value === 'string')
        return this.element(name, value, depth, layout);
      const text = this.#escaper.plainText(stringOf(value ?? ''), name);
      return leaf(`${layout.margin(depth)}<${name}`, name, text, layout);
    }
    let elements = '';
    // This leaves out the holes of a sparse array.
    value.forEach((item: unknown) => {
      if (elements === '') this.#escaper.checkName(name, parent);
      elements += this.element(name, item, depth, layout);
    });
    return elements;
  }

  #attributes(attributes: Properties, element: string): string {
    let text = '';
    for (const name in attributes) {
      const given = attributes[name];
      const value: unknown = typeof given === 'function' ? Reflect.apply(given, undefined, []) : given;
      if (value === undefined || value === null) continue;
      this.#escaper.checkName(name, element);
      text += ` ${name}="${this.#escaper.attribute(typeof value === 'string' ? value : stringOf(value), element)}"`;
    }
    return text;
  }

  #text(value: unknown, element: string): string {
    if (typeof value === 'string') return this.#escaper.text(value, element);
    if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint')
      return String(value);
    if (value === undefined || value === null) throw new Error(`Missing element text. parent: <${element}>`);
    throw wrongType(`the text of <${element}>`, 'a string, a number or a boolean', value);
  }
}

/** As `+` does it: an object is asked for its `valueOf` before its `toString`. */
function stringOf(value: unknown): string {
  // oxlint-disable-next-line typescript/restrict-plus-operands, typescript/no-base-to-string
  return typeof value === 'object' ? '' + value : String(value);
}

/** An element on one line. `start` is its start tag without the `>`. */
function leaf(start: string, name: string, content: string, layout: Layout): string {
  if (content === '' && !layout.allowsEmpty) return `${start}${layout.beforeSlash}/>${layout.newline}`;
  return `${start}>${content}</${name}>${layout.newline}`;
}

function branch(start: string, name: string, lines: string, depth: number, layout: Layout): string {
  return `${start}>${layout.newline}${lines}${layout.margin(depth)}</${name}>${layout.newline}`;
}
