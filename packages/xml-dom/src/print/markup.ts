/** Writes single tags and leaves, in the source's own spelling as far as that still holds. */
import {
  APOSTROPHE,
  CARRIAGE_RETURN,
  CLOSE_BRACKET,
  EQUALS,
  GREATER_THAN,
  LESS_THAN,
  LINE_FEED,
  QUOTE,
  SLASH,
  SPACE,
} from '../syntax/ascii.js';
import { isSpace } from '../syntax/characters.js';
import { escapeAttribute } from '../syntax/escape.js';
import { CDATA, COMMENT, DOCTYPE, TEXT } from '../syntax/kinds.js';
import { hasOwnEntity } from '../syntax/values.js';
import {
  DEFAULTED,
  END,
  FIRST_CHILD,
  FROM_ENTITY,
  NEEDS_DECODING,
  NEXT,
  NONE,
  NOT_IN_SOURCE,
  OWNED,
  START,
  VALUE,
} from '../tree/columns.js';
import { firstAttribute } from '../tree/links.js';
import { END_TAG_KEPT, marksOf, OPENED, TOUCHED } from '../tree/marks.js';
import { type Bindings, declarationName } from '../tree/namespaces.js';
import { spaceBefore } from '../tree/spacing.js';
import { quoteOf, spelledFor } from '../tree/spelling.js';
import type { Store } from '../tree/store.js';
import { checkNamespaces } from './check-namespaces.js';
import type { Output } from './output.js';

export interface MarkupSettings {
  /** The source's DOCTYPE will not be in the output, so its entities must be expanded. */
  readonly expandsEntities: boolean;
  /** No DOCTYPE will be in the output, so defaults must be written. */
  readonly writesDefaults: boolean;
  /** Turns characters that the output's encoding lacks into references. */
  readonly respell: ((written: string) => string) | null;
}

/** How the namespace declarations of the top element change, for it to mean the same where it is printed. */
export interface Declarations {
  readonly added: Bindings;
  /** Attributes to leave out. */
  readonly omitted: readonly number[];
}

export class Markup {
  /** Whether an untouched node's range of the source can stand for it. */
  readonly trustsSource: boolean;

  readonly #store: Store;
  readonly #output: Output;
  readonly #settings: MarkupSettings;

  constructor(store: Store, output: Output, settings: MarkupSettings) {
    this.#store = store;
    this.#output = output;
    this.#settings = settings;
    this.trustsSource = !settings.expandsEntities && !settings.writesDefaults && settings.respell === null;
  }

  /** Whether the node's range of the source is the node itself, rather than a reference to it, or nothing. */
  isWritten(node: number): boolean {
    return (
      this.#store.rows[node + START] !== NOT_IN_SOURCE && !this.#store.hasFlag(node, FROM_ENTITY | DEFAULTED)
    );
  }

  isUntouched(node: number): boolean {
    return this.isWritten(node) && (marksOf(this.#store, node) & TOUCHED) === 0;
  }

  copy(node: number): void {
    this.#output.copy(this.#store.rows[node + START], this.#store.rows[node + END]);
  }

  /** Whether tidying would leave the tags of an untouched element as they are. */
  hasTidyTags(element: number): boolean {
    const { rows, source } = this.#store;
    return !isSpace(source.bytes[rows[element + END] - 2]) && this.#afterTidyAttributes(element) > 0;
  }

  /**
   * With `isTidy`, one space goes between attributes whatever the source has.
   * @returns whether an end tag must follow.
   */
  startTag(element: number, isTidy: boolean, extra: Declarations | null): boolean {
    const store = this.#store;
    const output = this.#output;
    const rows = store.rows;
    const isWritten = this.isWritten(element);
    if (!this.isUntouched(element)) {
      checkNamespaces(store, element);
    } else if (this.trustsSource && extra === null) {
      const closer = this.#afterTidyAttributes(element);
      if (closer > 0 && store.source.bytes[closer] === GREATER_THAN) {
        output.copy(rows[element + START], closer + 1);
        return true;
      }
    }
    output.byte(LESS_THAN);
    this.#name(element, rows[element + START] + 1);
    for (const [prefix, uri] of extra?.added ?? NO_BINDINGS) {
      output.text(` ${declarationName(prefix)}="${this.#respelled(escapeAttribute(uri))}"`);
    }
    this.#attributes(element, isTidy, extra);

    const wasEmptyTag = isWritten
      ? store.source.bytes[rows[element + END] - 2] === SLASH
      : (marksOf(store, element) & END_TAG_KEPT) === 0;
    const isEmptyTag = wasEmptyTag && rows[element + FIRST_CHILD] === NONE;
    if (isWritten && !isTidy) {
      const closer = wasEmptyTag ? rows[element + END] - 2 : this.#endOfStartTag(element);
      const start = spaceBefore(store.source, closer);
      // When `insert` opens `<a />`, the space goes with the slash.
      const isOpened = wasEmptyTag && !isEmptyTag && (marksOf(store, element) & OPENED) !== 0;
      if (!isOpened || this.#breaksLine(start, closer)) output.copy(start, closer);
    } else if (isEmptyTag && !isTidy) {
      output.text(store.edits.tagSpaces?.get(element) ?? '');
    }
    if (isEmptyTag) output.byte(SLASH);
    output.byte(GREATER_THAN);
    return !isEmptyTag;
  }

  /** A new attribute gets a line of its own if the one before it has one. */
  #attributes(element: number, isTidy: boolean, extra: Declarations | null): void {
    const store = this.#store;
    const output = this.#output;
    const { rows, source } = store;
    let previous = NONE;
    for (
      let attribute = firstAttribute(store, element);
      attribute !== NONE;
      attribute = rows[attribute + NEXT]
    ) {
      if (store.hasFlag(attribute, DEFAULTED) && !this.#settings.writesDefaults) continue;
      if (extra?.omitted.includes(attribute)) continue;
      const start = rows[attribute + START];
      if (isTidy) {
        output.byte(SPACE);
      } else if (this.isWritten(attribute)) {
        output.copy(spaceBefore(source, start), start);
        previous = attribute;
      } else {
        const own = store.edits.tagSpaces?.get(attribute);
        output.text(own ?? this.#lineStartOf(previous) ?? ' ');
        if (own !== undefined) previous = attribute;
      }
      this.attribute(attribute, isTidy);
    }
  }

  /** The line end and indentation before an attribute, if it has them. */
  #lineStartOf(attribute: number): string | undefined {
    if (attribute === NONE) return undefined;
    const { rows, source, edits } = this.#store;
    const start = rows[attribute + START];
    const space = edits.tagSpaces?.get(attribute) ?? source.slice(spaceBefore(source, start), start);
    return /(?:\r\n?|\n)[ \t]*$/.exec(space)?.[0];
  }

  #breaksLine(start: number, end: number): boolean {
    return /[\r\n]/.test(this.#store.source.slice(start, end));
  }

  endTag(element: number, isTidy: boolean): void {
    const { rows, source } = this.#store;
    const output = this.#output;
    if (this.isUntouched(element)) {
      const end = rows[element + END];
      const start = end - this.#store.name(element).byteLength - '</>'.length;
      if (source.bytes[start] === LESS_THAN) return output.copy(start, end);
    }
    output.byte(LESS_THAN);
    output.byte(SLASH);
    this.#name(element, rows[element + START] + 1);
    const closer = rows[element + END] - 1;
    if (!isTidy && this.isWritten(element) && source.bytes[closer - 1] !== SLASH)
      output.copy(spaceBefore(source, closer), closer);
    output.byte(GREATER_THAN);
  }

  attribute(attribute: number, isTidy: boolean): void {
    const store = this.#store;
    const output = this.#output;
    const { rows, source } = store;
    if (!this.isWritten(attribute)) {
      const quote = quoteOf(store, attribute);
      const raw = store.rawValue(attribute);
      const mustEscape =
        store.hasFlag(attribute, DEFAULTED | FROM_ENTITY) || this.#mustExpand(attribute, raw);
      const written = mustEscape ? escapeAttribute(store.value(attribute), quote) : raw;
      output.text(`${store.name(attribute).text}=${quote}${this.#respelled(written)}${quote}`);
      return;
    }
    const start = rows[attribute + START];
    const quote = source.bytes[rows[attribute + END] - 1];
    let nameEnd = start + store.name(attribute).byteLength;
    const isPlain = source.bytes[nameEnd] === EQUALS && source.bytes[nameEnd + 1] === quote;
    if (this.trustsSource && this.isUntouched(attribute) && (isPlain || !isTidy)) return this.copy(attribute);

    this.#name(attribute, start);
    const opener = source.bytes.indexOf(quote, start);
    nameEnd = spaceBefore(source, source.bytes.indexOf(EQUALS, start));
    if (isTidy) output.byte(EQUALS);
    else output.copy(nameEnd, opener);
    const quoteText = quote === QUOTE ? '"' : "'";
    const raw = store.rawValue(attribute);
    const written = this.#mustExpand(attribute, raw)
      ? escapeAttribute(store.value(attribute), quoteText)
      : raw;
    output.text(quoteText + this.#respelled(written) + quoteText);
  }

  /** Any child but an element. */
  leaf(node: number): void {
    const store = this.#store;
    const kind = store.kind(node);
    const isUntouched = this.isUntouched(node);
    if (isUntouched && (this.trustsSource || kind !== TEXT)) return this.copy(node);
    const raw = store.rawValue(node);
    if (kind === TEXT) {
      const mustEscape = store.hasFlag(node, FROM_ENTITY) || this.#mustExpand(node, raw);
      if (isUntouched && !mustEscape && this.#settings.respell === null) this.copy(node);
      else this.#output.text(this.#respelled(mustEscape ? this.#spelling(node) : raw));
    } else if (kind === CDATA) {
      // In an entity, a section can hold a carriage return.
      this.#output.text(`<![CDATA[${store.hasFlag(node, FROM_ENTITY) ? this.#spelling(node) : raw}]]>`);
    } else if (kind === COMMENT) {
      this.#output.text(`<!--${raw}-->`);
    } else {
      const content = raw === '' ? store.name(node).text : `${store.name(node).text} ${raw}`;
      this.#output.text(kind === DOCTYPE ? `<!DOCTYPE ${content}>` : `<?${content}?>`);
    }
  }

  /** Text that an edit has put right after other text, with which it must not form `]]>` or a CRLF. */
  joinedText(node: number): void {
    const value = this.#store.value(node);
    if (this.#output.lastByte === CARRIAGE_RETURN && value.startsWith('\n')) this.#output.byte(LINE_FEED);
    if (/^\]?>/.test(value)) this.#output.text(this.#respelled(this.#spelling(node)));
    else this.leaf(node);
  }

  /** A range of entity references and the text joined to them, with the same care as `joinedText`. */
  references(start: number, end: number): void {
    const output = this.#output;
    const bytes = this.#store.source.bytes;
    if (start === end) return;
    if (output.lastByte === CARRIAGE_RETURN && bytes[start] === LINE_FEED) output.byte(LINE_FEED);
    const closer = bytes[start] === CLOSE_BRACKET ? start + 1 : start;
    if (output.lastByte !== CLOSE_BRACKET || bytes[closer] !== GREATER_THAN) return output.copy(start, end);
    output.copy(start, closer);
    output.text('&gt;');
    output.copy(closer + 1, end);
  }

  /** An owned value can also differ from its spelling by the normalisation that its declared type brought. */
  #mustExpand(node: number, raw: string): boolean {
    if (!this.#settings.expandsEntities) return false;
    return (
      this.#store.hasFlag(node, OWNED) || (this.#store.hasFlag(node, NEEDS_DECODING) && hasOwnEntity(raw))
    );
  }

  /** Text or CDATA, spelled afresh from its value. */
  #spelling(node: number): string {
    return spelledFor(this.#store, this.#store.kind(node), this.#store.value(node)).rawValue;
  }

  #respelled(written: string): string {
    return this.#settings.respell?.(written) ?? written;
  }

  /** `start` is where the name stood in the source. */
  #name(node: number, start: number): void {
    const name = this.#store.name(node);
    if (this.isUntouched(node)) this.#output.copy(start, start + name.byteLength);
    else this.#output.text(name.text);
  }

  /** The index of the `>` or `/>` of an untouched start tag, if it has no white space to spare; otherwise 0. */
  #afterTidyAttributes(element: number): number {
    const store = this.#store;
    const { rows, source } = store;
    let position = rows[element + START] + 1 + store.name(element).byteLength;
    for (
      let attribute = firstAttribute(store, element);
      attribute !== NONE;
      attribute = rows[attribute + NEXT]
    ) {
      const valueStart = position + ' '.length + store.name(attribute).byteLength + '="'.length;
      if (
        source.bytes[position] !== SPACE ||
        store.hasFlag(attribute, OWNED) ||
        rows[attribute + VALUE] !== valueStart
      )
        return 0;
      position = rows[attribute + END];
    }
    return isSpace(source.bytes[position]) ? 0 : position;
  }

  /** The index of the `>` of a start tag in the source. */
  #endOfStartTag(element: number): number {
    const bytes = this.#store.source.bytes;
    for (let index = this.#store.rows[element + START]; ; index++) {
      const byte = bytes[index];
      if (byte === GREATER_THAN) return index;
      if (byte === QUOTE || byte === APOSTROPHE) index = bytes.indexOf(byte, index + 1);
    }
  }
}

const NO_BINDINGS: readonly [string | null, string][] = [];
