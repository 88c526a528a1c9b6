/// <reference lib="esnext.disposable" preserve="true" />
import { decodeUtf8, type WaitOptions } from '@x/buffer';
import { checkBoolean, checkOptions, INSPECT, previewItems, shownAs } from '@x/internal';
import { nodeOf, XmlDocument } from './document.js';
import type { XmlNode } from './node.js';
import { indentText } from './print/indent.js';
import { printTree } from './print/printer.js';
import { GREATER_THAN, LESS_THAN, SLASH } from './syntax/ascii.js';
import { escapeText } from './syntax/escape.js';
import { CDATA, COMMENT, PI } from './syntax/kinds.js';
import { scalarText, type XmlScalar } from './syntax/scalar.js';
import { type Bindings, declarationName } from './tree/namespaces.js';
import { checkName, spelled } from './tree/spelling.js';
import { IN_TEXT } from './write/batch.js';
import { Outlet, type XmlSink } from './write/outlet.js';
import { type StartTag, writeStartTag, type XmlAttributes } from './write/start-tag.js';

/** The options of an XmlWriter. */
export interface XmlWriterOptions {
  /** A number of spaces, or a string of spaces and tabs, for each level. Default: no white space is added. */
  indent?: number | string | undefined;
  /** Whether to begin with `<?xml version="1.0" encoding="UTF-8"?>`. Default: false. */
  declaration?: boolean | undefined;
}

/** An element that is open, or the document around them all. */
interface Level {
  readonly name: string;
  readonly bindings: Bindings;
  readonly outer: Level | null;
  readonly depth: number;
  /** What goes before each child: a line feed and indentation, or `''` where white space would be content. */
  lineStart: string;
  hasContent: boolean;
}

/**
 * Writes a document of any size as UTF-8, piece by piece. What it writes is always well-formed: a call that would
 * break a rule throws a TypeError or RangeError, writes nothing, and leaves the writer usable.
 * @example
 * ```ts
 * import { GrowBuffer } from '@x/buffer';
 * import { XmlWriter } from '@x/xml-dom';
 *
 * const buffer = new GrowBuffer();
 * new XmlWriter(buffer).start('dish', { price: 4.5 }).text('Fish & chips').end().close();
 * console.log(buffer.toString()); // => <dish price="4.5">Fish &amp; chips</dish>
 * ```
 */
export class XmlWriter {
  readonly #outlet: Outlet;
  readonly #indent: string | null;
  #level: Level;
  #stage: 'start' | 'after-doctype' | 'in-root' | 'after-root' | 'closed' = 'start';

  /** The writer takes over the sink, and closes it when it is closed itself. */
  constructor(sink: XmlSink, options: XmlWriterOptions = {}) {
    const { indent, declaration = false } = checkOptions(options);
    this.#indent = indentText(indent);
    checkBoolean('declaration', declaration);
    this.#outlet = new Outlet(sink);
    const lineStart = this.#indent ? '\n' : '';
    this.#level = { name: '', bindings: new Map(), outer: null, depth: 0, lineStart, hasContent: false };
    // As a method with a computed name, this would keep esbuild from dropping the class where it is not used.
    Object.defineProperty(this, INSPECT, { value: () => this.#preview() });
    if (declaration) this.#child('<?xml version="1.0" encoding="UTF-8"?>');
  }

  /**
   * True when enough waits for a stream that it is time to `await flushAsync()`. Writing itself never waits, so a loop
   * that ignores this sign fills the memory. It is always false for a file conduit or a plain buffer.
   */
  get needsFlush(): boolean {
    return this.#outlet.needsFlush;
  }

  /** Opens an element. A prefix must be declared by an `xmlns:…` attribute of this element or of one around it. */
  start(name: string, attributes?: XmlAttributes): this {
    const outer = this.#level;
    if (this.#stage !== 'in-root') this.#checkRoomForRoot();
    const { batch } = this.#outlet;
    const mark = this.#beginChild();
    let tag: StartTag;
    try {
      tag = writeStartTag(batch, name, attributes, outer.bindings);
    } catch (error) {
      batch.length = mark;
      throw error;
    }
    const { bindings, space } = tag;
    const lineStart =
      outer.lineStart === '' || space === 'preserve' ? '' : outer.lineStart + (this.#indent ?? '');
    outer.hasContent = true;
    this.#level = { name, bindings, outer, depth: outer.depth + 1, lineStart, hasContent: false };
    this.#stage = 'in-root';
    return this;
  }

  /** Closes the innermost open element. One without content is written as `<name/>`. */
  end(): this {
    const { name, outer, lineStart, hasContent } = this.#level;
    this.#checkOpen();
    if (outer === null) throw new TypeError('there is no open element to end');
    this.#level = outer;
    const { batch } = this.#outlet;
    if (hasContent) {
      if (lineStart !== '') batch.markup(outer.lineStart);
      batch.byte(LESS_THAN);
      batch.byte(SLASH);
      batch.markup(name);
    } else {
      batch.byte(SLASH);
    }
    batch.byte(GREATER_THAN);
    if (outer.depth === 0) this.#endRoot();
    return this;
  }

  /** Writes text, escaped. From here to the end of the open element, no white space is added. */
  text(text: XmlScalar): this {
    const value = scalarText(text, 'the text');
    this.#checkInRoot();
    this.#outlet.releaseIfFull();
    const level = this.#level;
    const { batch } = this.#outlet;
    const mark = batch.length;
    if (!level.hasContent) batch.byte(GREATER_THAN);
    if (!batch.tryPlain(value, IN_TEXT)) {
      batch.length = mark;
      return this.#characters(escapeText(value));
    }
    level.hasContent = true;
    level.lineStart = '';
    return this;
  }

  /** As `text`, but as a CDATA section; as several if it holds `]]>` or a carriage return. */
  cdata(text: XmlScalar): this {
    return this.#characters(`<![CDATA[${spelled(CDATA, scalarText(text, 'the text')).rawValue}]]>`);
  }

  /** Writes a comment, which cannot hold `--`. */
  comment(text: XmlScalar): this {
    this.#checkOpen();
    return this.#child(`<!--${spelled(COMMENT, scalarText(text, 'the text')).rawValue}-->`);
  }

  /** Writes a processing instruction. */
  pi(target: string, data: XmlScalar = ''): this {
    this.#checkOpen();
    checkName(PI, target, true);
    const { rawValue } = spelled(PI, scalarText(data, 'the data'));
    return this.#child(rawValue === '' ? `<?${target}?>` : `<?${target} ${rawValue}?>`);
  }

  /**
   * Writes a DOCTYPE, which must come before the root element.
   * @param text what stands between `<!DOCTYPE ` and `>`.
   * @throws XmlError if that is not well-formed.
   */
  doctype(text: string): this {
    this.#checkOpen();
    if (this.#stage !== 'start') throw new TypeError('there can be one DOCTYPE, before the root element');
    this.#child(new XmlDocument().tree.doctype(text).toString());
    this.#stage = 'after-doctype';
    return this;
  }

  /**
   * Writes a node with all that is in it, and with the namespace declarations that it needs here. Of a document, it
   * writes the root and the comments and instructions around that.
   */
  node(node: XmlNode | XmlDocument): this {
    const subject = nodeOf(node);
    switch (subject.type) {
      case 'document':
        return this.#document(subject);
      case 'element':
        this.#checkRoomForRoot();
        return this.#element(this.#printed(subject));
      case 'text':
      case 'cdata':
      case 'comment':
        return this[subject.type](subject.value);
      case 'pi':
        return this.pi(subject.name, subject.value);
      default:
        throw new TypeError(`node() cannot write a node of type ${subject.type}`);
    }
  }

  /** Sends what is written so far to a conduit, and flushes that. For a stream, use `flushAsync`. */
  flush(): this {
    this.#checkOpen();
    this.#outlet.flush();
    return this;
  }

  /** `flush` for any sink. It resolves when the stream has taken the bytes. */
  async flushAsync(options?: WaitOptions): Promise<void> {
    this.#checkOpen();
    await this.#outlet.flushAsync(options);
  }

  /**
   * Sends the rest, and closes the sink. Closing again does nothing. For a stream, use `closeAsync`.
   * @throws TypeError if an element is open or there is no root. The writer then stays open; see `abort`.
   */
  close(): void {
    if (this.#stage === 'closed') return;
    this.#checkComplete();
    if (this.#outlet.isAsync) throw new TypeError('the sink is a stream: use closeAsync()');
    this.#finish();
    this.#outlet.close();
  }

  /** `close` for any sink. */
  async closeAsync(options?: WaitOptions): Promise<void> {
    if (this.#stage === 'closed') return;
    this.#checkComplete();
    this.#finish();
    await this.#outlet.closeAsync(options);
  }

  /** Gives the document up: drops what has not been sent, and closes a conduit or destroys a stream with `reason`. */
  abort(reason?: unknown): void {
    if (this.#stage === 'closed') return;
    this.#stage = 'closed';
    this.#outlet.abort(reason);
  }

  /** As `close`, but the sink is released even if that throws. */
  [Symbol.dispose](): void {
    try {
      this.close();
    } finally {
      this.abort();
    }
  }

  /** As `closeAsync`, but the sink is released even if that throws. */
  async [Symbol.asyncDispose](): Promise<void> {
    try {
      await this.closeAsync();
    } finally {
      this.abort();
    }
  }

  #preview(): object {
    const open: string[] = [];
    for (let level = this.#level; level.outer !== null; level = level.outer) open.push(level.name);
    return shownAs('XmlWriter', { stage: this.#stage, open: previewItems(open.toReversed(), open.length) });
  }

  /** Ends the open start tag and starts a line, as need be. Returns the length of the batch before that. */
  #beginChild(): number {
    const { hasContent, depth, lineStart } = this.#level;
    const { batch } = this.#outlet;
    this.#outlet.releaseIfFull();
    const mark = batch.length;
    if (!hasContent && depth > 0) batch.byte(GREATER_THAN);
    if (lineStart !== '' && (hasContent || depth > 0)) batch.markup(lineStart);
    return mark;
  }

  #child(markup: string): this {
    this.#beginChild();
    this.#outlet.batch.markup(markup);
    this.#level.hasContent = true;
    return this;
  }

  #characters(markup: string): this {
    this.#checkInRoot();
    this.#level.lineStart = '';
    return this.#child(markup);
  }

  #checkInRoot(): void {
    if (this.#stage === 'in-root') return;
    this.#checkOpen();
    throw new TypeError('text cannot stand outside the root element');
  }

  #document(tree: XmlNode): this {
    this.#checkRoomForRoot();
    const children = [...tree.children].filter(({ type }) => type !== 'declaration' && type !== 'doctype');
    // The root is the part that can be refused, so it is printed before anything is written.
    const root = children.find(({ type }) => type === 'element');
    const pieces = root ? this.#printed(root) : [];
    for (const child of children) {
      if (child === root) this.#element(pieces);
      else this.node(child);
    }
    return this;
  }

  #element(pieces: string[]): this {
    this.#child('');
    for (const piece of pieces) {
      this.#outlet.batch.markup(piece);
      this.#outlet.releaseIfFull();
    }
    if (this.#level.depth === 0) this.#endRoot();
    return this;
  }

  #printed(element: XmlNode): string[] {
    const { depth, bindings, lineStart } = this.#level;
    const { store, row } = element.store.names.namespaceAware ? element : withNamespaces(element, bindings);
    const indent = this.#indent !== '' && lineStart === '' ? null : this.#indent;
    const layout = { indent, declaration: null, respell: null, within: { depth, bindings } };
    const pieces: string[] = [];
    printTree(store, row, layout, (bytes) => pieces.push(decodeUtf8(bytes)));
    return pieces;
  }

  /** A buffer has the whole document from here on, without a flush. */
  #endRoot(): void {
    this.#stage = 'after-root';
    this.#outlet.release();
  }

  #finish(): void {
    this.#stage = 'closed';
    this.#outlet.batch.markup(this.#level.lineStart);
  }

  #checkOpen(): void {
    if (this.#stage === 'closed') throw new TypeError('the writer is closed');
  }

  #checkRoomForRoot(): void {
    this.#checkOpen();
    if (this.#stage === 'after-root') throw new TypeError('the document already has a root element');
  }

  #checkComplete(): void {
    if (this.#stage === 'in-root')
      throw new TypeError(`<${this.#level.name}> is still open; call end() for each start()`);
    if (this.#stage !== 'after-root') throw new TypeError('the document has no root element');
  }
}

/** A copy of an element that was read with `namespaces: false`, whose names have therefore never been checked. */
function withNamespaces(element: XmlNode, bindings: Bindings): XmlNode {
  const holder = new XmlDocument().tree.element('holder');
  for (const [prefix, uri] of bindings) holder.attribute(declarationName(prefix), uri);
  return holder.copy(element);
}
