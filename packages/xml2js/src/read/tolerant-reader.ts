import { Cursor, NAME, SPACE } from './cursor.js';
import { skipComment, skipDeclaration, skipDoctype } from './declarations.js';
import { Fault, located } from './fault.js';
import { AttributeList, type Listener } from './listener.js';
import { decode, endsInReference } from './references.js';
import { StartTagReader } from './start-tag.js';

const TEXT = /[^<]*/y;
const BYTE_ORDER_MARK = /\uFEFF/y;
const KEYWORD = /--|\[CDATA\[|DOCTYPE/iy;
const START_TAG = new RegExp(`<${SPACE.source}${NAME.source}`, 'y');
/** With `strict: false`, xml2js drops the content of a script, and ends it only where no space follows the name. */
const SCRIPT = /(?:[^<]|<.)*?<\/[ \t\r\n]*script>/isy;

/**
 * Reads what XML forbids and xml2js accepts, and is the judge of what xml2js refuses. It reads every prolog, but
 * elements only with `strict: false` or where the fast reader has given up.
 */
export class TolerantReader {
  listener: Listener;
  readonly #cursor: Cursor;
  readonly #startTags: StartTagReader;
  readonly #attributes = new AttributeList();
  readonly #openNames: string[] = [];
  /** How many open elements have each name, so that a stray end tag needs no search. */
  readonly #openCounts = new Map<string, number>();
  #hasMarkup = false;
  #hasDoctype = false;
  #isDone = false;

  constructor(text: string, isStrict: boolean, hasNamespaces: boolean, listener: Listener) {
    this.listener = listener;
    this.#cursor = new Cursor(text, isStrict);
    this.#startTags = new StartTagReader(this.#cursor, hasNamespaces);
    this.#cursor.take(BYTE_ORDER_MARK);
  }

  /** Reads up to the root's start tag, and returns its index; or the text's length if there is none. */
  readProlog(): number {
    const cursor = this.#cursor;
    try {
      while (cursor.index < cursor.text.length && !cursor.sees(START_TAG)) this.#readToken();
      return cursor.index;
    } catch (error) {
      throw this.#explained(error);
    }
  }

  /** Reads the tokens that start before an index. Returns whether the root, or else the text, has ended by there. */
  readUntil(limit: number): boolean {
    const cursor = this.#cursor;
    try {
      while (!this.#isDone && cursor.index < limit) this.#readToken();
      if (this.#isDone || limit < cursor.text.length) return this.#isDone && cursor.index <= limit;
      if (cursor.isStrict && this.#openNames.length > 0) throw cursor.cutOff();
      return true;
    } catch (error) {
      throw this.#explained(error);
    }
  }

  #explained(error: unknown): unknown {
    if (!(error instanceof Fault)) return error;
    const { text, index, isStrict } = this.#cursor;
    const at = error.index ?? index - 1;
    if (at < text.length) return located(error.message, text, at);
    return located(isStrict && this.#openNames.length > 0 ? 'Unclosed root tag' : 'Unexpected end', text, at);
  }

  #readToken(): void {
    const cursor = this.#cursor;
    if (!cursor.skip('<')) return this.#readText();
    this.#hasMarkup = true;
    const padding = cursor.take(SPACE).length;
    const name = cursor.take(NAME);
    if (name !== '') this.#readStartTag(this.#inCase(name));
    else if (cursor.skip('/')) this.#readEndTag();
    else if (cursor.skip('!')) this.#readDeclaration();
    else if (cursor.skip('?')) {
      cursor.takeThrough('?>');
      this.#interrupt();
    } else {
      const character = cursor.peek();
      cursor.stray('Unencoded <');
      this.#addText(`<${' '.repeat(padding)}${character}`);
    }
  }

  #readText(): void {
    const cursor = this.#cursor;
    const start = cursor.index;
    const isInRoot = this.#openNames.length > 0;
    if (!isInRoot) {
      if (cursor.take(SPACE) !== '') return;
      cursor.stray(this.#hasMarkup ? 'Text data outside of root node.' : 'Non-whitespace before first tag.');
    }
    const raw = cursor.take(TEXT);
    if (isInRoot) this.listener.text(decode(raw, cursor.isStrict, start));
    if (cursor.index < cursor.text.length) return;
    if (endsInReference(this.#hasMarkup ? cursor.text.slice(start) : raw)) throw cursor.cutOff();
  }

  #readStartTag(name: string): void {
    const cursor = this.#cursor;
    const isEmpty = this.#startTags.read(this.#attributes);
    this.listener.open(name, this.#attributes);
    this.#openNames.push(name);
    this.#openCounts.set(name, (this.#openCounts.get(name) ?? 0) + 1);
    const isScript =
      !isEmpty && !cursor.isStrict && name === 'SCRIPT' && !cursor.text.startsWith('</', cursor.index);
    if (isScript && cursor.take(SCRIPT) === '') throw cursor.cutOff();
    if (isEmpty || isScript) this.#closeElement();
  }

  #readEndTag(): void {
    const cursor = this.#cursor;
    let written = '';
    while (written === '') {
      cursor.take(SPACE);
      written = cursor.take(NAME);
      if (written === '') cursor.stray('Invalid tagname in closing tag.');
    }
    if (!' \t\r\n>'.includes(cursor.peek())) cursor.stray('Invalid tagname in closing tag');
    for (cursor.take(SPACE); !cursor.skip('>'); cursor.take(SPACE))
      cursor.stray('Invalid characters in closing tag');

    const name = this.#inCase(written);
    if (name !== this.#openNames.at(-1)) {
      const reason = this.#openNames.length > 0 ? 'Unexpected close tag' : `Unmatched closing tag: ${name}`;
      cursor.object(reason, cursor.index - 1);
    }
    if (!this.#openCounts.get(name)) return this.#addText(`</${written}>`);
    while (this.#closeElement() !== name);
  }

  #readDeclaration(): void {
    const cursor = this.#cursor;
    const isInRoot = this.#openNames.length > 0;
    const keyword = cursor.take(KEYWORD).toUpperCase();
    if (keyword === '--') {
      if (skipComment(cursor)) this.#interrupt();
    } else if (keyword === '[CDATA[') {
      if (!isInRoot) cursor.object('CDATA section outside of root node.', cursor.index - 1);
      const text = cursor.takeThrough(']]>');
      if (isInRoot) this.listener.cdata(text);
    } else if (keyword === 'DOCTYPE') {
      if (isInRoot || this.#hasDoctype)
        cursor.object('Inappropriately located doctype declaration', cursor.index - 1);
      this.#hasDoctype = true;
      skipDoctype(cursor);
      this.#interrupt();
    } else {
      skipDeclaration(cursor);
      this.#interrupt();
    }
  }

  /** Returns its name. */
  #closeElement(): string {
    const name = this.#openNames.pop() ?? '';
    this.#openCounts.set(name, (this.#openCounts.get(name) ?? 0) - 1);
    this.#isDone = this.listener.close();
    return name;
  }

  #addText(text: string): void {
    if (this.#openNames.length > 0) this.listener.text(text);
  }

  #interrupt(): void {
    if (this.#openNames.length > 0) this.listener.interrupt();
  }

  #inCase(name: string): string {
    return this.#cursor.isStrict ? name : name.toUpperCase();
  }
}
