/// <reference lib="esnext.disposable" preserve="true" />
import type { WaitOptions } from '@x/buffer';
import { checkOptions, INSPECT } from '@x/internal';
import { nodeOf, XmlDocument } from './document.js';
import type { XmlNode } from './node.js';
import type { XmlScalar } from './syntax/scalar.js';
import { type Bindings, declarationName } from './tree/namespaces.js';
import { MarkupWriter } from './write/markup-writer.js';
import type { XmlSink } from './write/outlet.js';
import type { XmlAttributes } from './write/start-tag.js';

/** The options of an XmlWriter. */
export interface XmlWriterOptions {
  /** A number of spaces, or a string of spaces and tabs, for each level. Default: no white space is added. */
  indent?: number | string | undefined;
  /** Whether to begin with `<?xml version="1.0" encoding="UTF-8"?>`. Default: false. */
  declaration?: boolean | undefined;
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
  readonly #markup: MarkupWriter;

  /** The writer takes over the sink, and closes it when it is closed itself. */
  constructor(sink: XmlSink, options: XmlWriterOptions = {}) {
    const { indent, declaration = false } = checkOptions(options);
    this.#markup = new MarkupWriter(sink, indent, declaration);
  }

  /**
   * True when enough waits for a stream that it is time to `await flushAsync()`. Writing itself never waits, so a loop
   * that ignores this sign fills the memory. It is always false for a file conduit or a plain buffer.
   */
  get needsFlush(): boolean {
    return this.#markup.needsFlush;
  }

  /** Opens an element. A prefix must be declared by an `xmlns:…` attribute of this element or of one around it. */
  start(name: string, attributes?: XmlAttributes): this {
    this.#markup.start(name, attributes);
    return this;
  }

  /** Closes the innermost open element. One without content is written as `<name/>`. */
  end(): this {
    this.#markup.end();
    return this;
  }

  /** Writes text, escaped. From here to the end of the open element, no white space is added. */
  text(text: XmlScalar): this {
    this.#markup.text(text);
    return this;
  }

  /** As `text`, but as a CDATA section; as several if it holds `]]>` or a carriage return. */
  cdata(text: XmlScalar): this {
    this.#markup.cdata(text);
    return this;
  }

  /** Writes a comment, which cannot hold `--`. */
  comment(text: XmlScalar): this {
    this.#markup.comment(text);
    return this;
  }

  /** Writes a processing instruction. */
  pi(target: string, data: XmlScalar = ''): this {
    this.#markup.pi(target, data);
    return this;
  }

  /**
   * Writes a DOCTYPE, which must come before the root element.
   * @param text what stands between `<!DOCTYPE ` and `>`.
   * @throws XmlError if that is not well-formed.
   */
  doctype(text: string): this {
    this.#markup.doctype(() => new XmlDocument().tree.doctype(text).toString());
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
        this.#markup.checkRoomForRoot();
        this.#markup.element(this.#printed(subject));
        return this;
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
    this.#markup.flush();
    return this;
  }

  /** `flush` for any sink. It resolves when the stream has taken the bytes. */
  async flushAsync(options?: WaitOptions): Promise<void> {
    await this.#markup.flushAsync(options);
  }

  /**
   * Sends the rest, and closes the sink. Closing again does nothing. For a stream, use `closeAsync`.
   * @throws TypeError if an element is open or there is no root. The writer then stays open; see `abort`.
   */
  close(): void {
    this.#markup.close();
  }

  /** `close` for any sink. */
  async closeAsync(options?: WaitOptions): Promise<void> {
    await this.#markup.closeAsync(options);
  }

  /** Gives the document up: drops what has not been sent, and closes a conduit or destroys a stream with `reason`. */
  abort(reason?: unknown): void {
    this.#markup.abort(reason);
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

  /** @internal */
  [INSPECT](): object {
    return this.#markup.preview();
  }

  #document(tree: XmlNode): this {
    this.#markup.checkRoomForRoot();
    const children = [...tree.children].filter(({ type }) => type !== 'declaration' && type !== 'doctype');
    // The root is the part that can be refused, so it is printed before anything is written.
    const root = children.find(({ type }) => type === 'element');
    const pieces = root ? this.#printed(root) : [];
    for (const child of children) {
      if (child === root) this.#markup.element(pieces);
      else this.node(child);
    }
    return this;
  }

  #printed(element: XmlNode): string[] {
    const { namespaceAware } = element.store.names;
    return this.#markup.printed(namespaceAware ? element : withNamespaces(element, this.#markup.bindings));
  }
}

/** A copy of an element that was read with `namespaces: false`, whose names have therefore never been checked. */
function withNamespaces(element: XmlNode, bindings: Bindings): XmlNode {
  const holder = new XmlDocument().tree.element('holder');
  for (const [prefix, uri] of bindings) holder.attribute(declarationName(prefix), uri);
  return holder.copy(element);
}
