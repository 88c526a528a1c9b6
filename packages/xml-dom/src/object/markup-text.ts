import { isName } from '../syntax/characters.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';
import { CDATA } from '../syntax/kinds.js';
import { spelled } from '../tree/spelling.js';
import type { Receiver } from './traversal.js';

/** Whatever may need a reference or be refused. Most values have none, and one test is faster than escaping. */
const SPECIAL = /[^ !#-%'-;=?-\ud7ff]/;

/** Spells what it is told as XML. The rules of namespaces are left to the parser that reads it. */
export class MarkupText implements Receiver {
  xml = '';

  #isInStartTag = false;
  readonly #checkedNames = new Set<string>();

  start(name: string): void {
    this.#checkName(name);
    this.xml += (this.#isInStartTag ? '><' : '<') + name;
    this.#isInStartTag = true;
  }

  attribute(name: string, value: string): void {
    this.#checkName(name);
    this.xml += ` ${name}="${SPECIAL.test(value) ? escapeAttribute(value) : value}"`;
  }

  text(text: string): void {
    if (text !== '') this.#content(SPECIAL.test(text) ? escapeText(text) : text);
  }

  cdata(text: string): void {
    this.#content(`<![CDATA[${spelled(CDATA, text).rawValue}]]>`);
  }

  end(name: string): void {
    this.xml += this.#isInStartTag ? '/>' : `</${name}>`;
    this.#isInStartTag = false;
  }

  #content(markup: string): void {
    this.xml += this.#isInStartTag ? `>${markup}` : markup;
    this.#isInStartTag = false;
  }

  #checkName(name: string): void {
    if (this.#checkedNames.has(name)) return;
    if (!isName(name)) throw new RangeError(`${JSON.stringify(name)} is not an XML name`);
    this.#checkedNames.add(name);
  }
}
