import { type Cursor, NAME, NAME_CHARACTERS, SPACE } from './cursor.js';
import type { AttributeList } from './listener.js';
import { decode } from './references.js';

const UNQUOTED_VALUE = /.[^ \t\r\n>]*/sy;
const IN_DOUBLE_QUOTES = /[^"]*/y;
const IN_SINGLE_QUOTES = /[^']*/y;

/** Reads the rest of a start tag, after its name, as xml2js does: with `strict: false`, however broken it is. */
export class StartTagReader {
  readonly #cursor: Cursor;
  readonly #hasNamespaces: boolean;
  readonly #attributes = new Map<string, string | undefined>();

  constructor(cursor: Cursor, hasNamespaces: boolean) {
    this.#cursor = cursor;
    this.#hasNamespaces = hasNamespaces;
  }

  /** Fills the list, and returns whether the tag closes itself. */
  read(list: AttributeList): boolean {
    this.#attributes.clear();
    const isEmpty = this.#readToEnd();
    list.count = 0;
    for (const [name, value] of this.#attributes) {
      list.names[list.count] = name;
      list.values[list.count++] = value;
    }
    return isEmpty;
  }

  #readToEnd(): boolean {
    const cursor = this.#cursor;
    if (!' \t\r\n/>'.includes(cursor.peek())) cursor.stray('Invalid character in tag name');
    for (;;) {
      cursor.take(SPACE);
      if (cursor.skip('>')) return false;
      if (cursor.skip('/')) {
        if (cursor.skip('>')) return true;
        cursor.stray('Forward-slash in opening tag not followed by >');
        continue;
      }
      const name = cursor.take(NAME);
      if (name === '') cursor.stray('Invalid attribute name');
      else this.#readAttribute(name);
    }
  }

  #readAttribute(nameStart: string): void {
    const cursor = this.#cursor;
    let name = nameStart;
    while (!' \t\r\n=>'.includes(cursor.peek())) {
      cursor.stray('Invalid attribute name');
      name += cursor.take(NAME_CHARACTERS);
    }
    if (cursor.peek() === '>') {
      cursor.object('Attribute without value');
      return this.#add(name, name);
    }
    cursor.take(SPACE);
    if (cursor.skip('=')) {
      this.#add(name, this.#readValue());
    } else {
      cursor.object('Attribute without value');
      // Such a name keeps its case, and wipes out an earlier value unless `xmlns` is set.
      if (!this.#hasNamespaces || !this.#attributes.has(name)) this.#attributes.set(name, undefined);
      if (cursor.peek() !== '>' && !cursor.sees(NAME)) cursor.stray('Invalid attribute name');
    }
  }

  #readValue(): string {
    const cursor = this.#cursor;
    cursor.take(SPACE);
    const quote = cursor.peek();
    if (quote !== '"' && quote !== "'") {
      cursor.object('Unquoted attribute value');
      const raw = cursor.take(UNQUOTED_VALUE);
      return raw[0] + decode(raw.slice(1), false, 0);
    }
    const start = ++cursor.index;
    const value = decode(
      cursor.take(quote === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES),
      cursor.isStrict,
      start,
    );
    cursor.skip(quote);
    while (!' \t\r\n/>'.includes(cursor.peek()) && !cursor.sees(NAME)) cursor.stray('Invalid attribute name');
    if (cursor.sees(NAME)) cursor.object('No whitespace between attributes');
    return value;
  }

  /** Of two attributes with one name, the first counts. */
  #add(name: string, value: string): void {
    const key = this.#cursor.isStrict ? name : name.toUpperCase();
    if (!this.#attributes.has(key)) this.#attributes.set(key, value);
  }
}
