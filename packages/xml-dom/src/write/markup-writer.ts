import { decodeUtf8, type WaitOptions } from '@x/buffer';
import { checkBoolean, previewItems, shownAs } from '@x/internal';
import { indentText } from '../print/indent.js';
import { printTree } from '../print/printer.js';
import { GREATER_THAN, LESS_THAN, SLASH } from '../syntax/ascii.js';
import { escapeText } from '../syntax/escape.js';
import { CDATA, COMMENT, PI } from '../syntax/kinds.js';
import { scalarText, type XmlScalar } from '../syntax/scalar.js';
import { type Bindings } from '../tree/namespaces.js';
import { checkName, spelled } from '../tree/spelling.js';
import type { Handle } from '../tree/store.js';
import { IN_TEXT } from './batch.js';
import { Outlet, type XmlSink } from './outlet.js';
import { type StartTag, writeStartTag, type XmlAttributes } from './start-tag.js';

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

/** Keeps an XmlWriter's output well-formed and indented. Its methods do what those of that class promise. */
export class MarkupWriter {
  readonly #outlet: Outlet;
  readonly #indent: string | null;
  #level: Level;
  #stage: 'start' | 'after-doctype' | 'in-root' | 'after-root' | 'closed' = 'start';

  constructor(sink: XmlSink, indent: number | string | undefined, declaration: boolean) {
    this.#indent = indentText(indent);
    checkBoolean('declaration', declaration);
    this.#outlet = new Outlet(sink);
    const lineStart = this.#indent ? '\n' : '';
    this.#level = { name: '', bindings: new Map(), outer: null, depth: 0, lineStart, hasContent: false };
    if (declaration) this.#child('<?xml version="1.0" encoding="UTF-8"?>');
  }

  get needsFlush(): boolean {
    return this.#outlet.needsFlush;
  }

  /** The namespaces that are declared where the writer now is. */
  get bindings(): Bindings {
    return this.#level.bindings;
  }

  start(name: string, attributes?: XmlAttributes): void {
    const outer = this.#level;
    if (this.#stage !== 'in-root') this.checkRoomForRoot();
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
  }

  end(): void {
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
  }

  text(text: XmlScalar): void {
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
  }

  cdata(text: XmlScalar): void {
    this.#characters(`<![CDATA[${spelled(CDATA, scalarText(text, 'the text')).rawValue}]]>`);
  }

  comment(text: XmlScalar): void {
    this.#checkOpen();
    this.#child(`<!--${spelled(COMMENT, scalarText(text, 'the text')).rawValue}-->`);
  }

  pi(target: string, data: XmlScalar = ''): void {
    this.#checkOpen();
    checkName(PI, target, true);
    const { rawValue } = spelled(PI, scalarText(data, 'the data'));
    this.#child(rawValue === '' ? `<?${target}?>` : `<?${target} ${rawValue}?>`);
  }

  /** `spell` gives the markup, once it is known that a DOCTYPE may stand here. */
  doctype(spell: () => string): void {
    this.#checkOpen();
    if (this.#stage !== 'start') throw new TypeError('there can be one DOCTYPE, before the root element');
    this.#child(spell());
    this.#stage = 'after-doctype';
  }

  /** An element as it would be written here, in pieces for `element`. */
  printed({ store, row }: Handle): string[] {
    const { depth, bindings, lineStart } = this.#level;
    const indent = this.#indent !== '' && lineStart === '' ? null : this.#indent;
    const layout = { indent, declaration: null, respell: null, within: { depth, bindings } };
    const pieces: string[] = [];
    printTree(store, row, layout, (bytes) => pieces.push(decodeUtf8(bytes)));
    return pieces;
  }

  element(pieces: string[]): void {
    this.#child('');
    for (const piece of pieces) {
      this.#outlet.batch.markup(piece);
      this.#outlet.releaseIfFull();
    }
    if (this.#level.depth === 0) this.#endRoot();
  }

  flush(): void {
    this.#checkOpen();
    this.#outlet.flush();
  }

  async flushAsync(options?: WaitOptions): Promise<void> {
    this.#checkOpen();
    await this.#outlet.flushAsync(options);
  }

  close(): void {
    if (this.#stage === 'closed') return;
    this.#checkComplete();
    if (this.#outlet.isAsync) throw new TypeError('the sink is a stream: use closeAsync()');
    this.#finish();
    this.#outlet.close();
  }

  async closeAsync(options?: WaitOptions): Promise<void> {
    if (this.#stage === 'closed') return;
    this.#checkComplete();
    this.#finish();
    await this.#outlet.closeAsync(options);
  }

  abort(reason?: unknown): void {
    if (this.#stage === 'closed') return;
    this.#stage = 'closed';
    this.#outlet.abort(reason);
  }

  preview(): object {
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

  #child(markup: string): void {
    this.#beginChild();
    this.#outlet.batch.markup(markup);
    this.#level.hasContent = true;
  }

  #characters(markup: string): void {
    this.#checkInRoot();
    this.#level.lineStart = '';
    this.#child(markup);
  }

  #checkInRoot(): void {
    if (this.#stage === 'in-root') return;
    this.#checkOpen();
    throw new TypeError('text cannot stand outside the root element');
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

  checkRoomForRoot(): void {
    this.#checkOpen();
    if (this.#stage === 'after-root') throw new TypeError('the document already has a root element');
  }

  #checkComplete(): void {
    if (this.#stage === 'in-root')
      throw new TypeError(`<${this.#level.name}> is still open; call end() for each start()`);
    if (this.#stage !== 'after-root') throw new TypeError('the document has no root element');
  }
}
