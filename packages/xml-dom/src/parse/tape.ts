import { decodeUtf8 } from '@x/buffer';
import { FIRST_NON_ASCII } from '../syntax/ascii.js';
import { codePointLabel, isChar } from '../syntax/characters.js';
import { describeCharacter } from '../syntax/describe-character.js';
import { excerptAt } from '../syntax/excerpt.js';
import { advance, isContinuationByte, START_OF_DOCUMENT } from '../syntax/locate.js';
import { PADDING } from '../syntax/source.js';
import type { Tolerance } from '../syntax/tolerance.js';
import { normalizeLineEnds } from '../syntax/values.js';
import { type Position, XmlError, type XmlErrorCode, type XmlErrorDetails } from '../syntax/xml-error.js';
import { NEEDS_MORE } from './needs-more.js';
import { NAME_THE_ENCODING } from './remedies.js';
import type { Repairs } from './repairs.js';

/** A token's patches are held until it ends. */
const MOST_PATCHES = 4_000_000;

/** Why input could not be made UTF-8. */
export interface DecodingFault extends XmlErrorDetails {
  readonly reason: string;
}

/** How an entity's replacement text came to be read. */
export interface Inclusion {
  /** The reference as written: `&name;` or `%name;`. */
  readonly reference: string;
  readonly outer: Tape;
  /** The tape that is no entity, and the place in it of the outermost reference. */
  readonly document: Tape;
  readonly documentStart: number;
}

/**
 * UTF-8 to be scanned: a document, the present part of a stream, or an entity's replacement text.
 * A NUL follows the last byte. XML allows that character nowhere, so no loop needs to test for the end.
 */
export class Tape {
  bytes: Uint8Array;
  view: DataView;
  end: number;
  /** The start of the next token. */
  position = 0;
  /** False while more bytes may follow. */
  isComplete = true;
  /** Where `bytes[0]` lies in the document. */
  origin: Position = START_OF_DOCUMENT;
  inclusion: Inclusion | null = null;
  /** Why the tape stops short at `end`, if it could not be decoded further. */
  decodingFault: DecodingFault | null = null;
  /** Whether `lenient` applies to what is being scanned: a document, but not its DOCTYPE or an entity's text. */
  isRepairable = false;
  /** `null` unless the scan is lenient. */
  repairs: Repairs | null = null;

  constructor(bytes: Uint8Array, view: DataView, end: number) {
    this.bytes = bytes;
    this.view = view;
    this.end = end;
  }

  /** A tape for the entity referred to at `start`, whose padded replacement text is `bytes`. */
  include(bytes: Uint8Array, reference: string, start: number): Tape {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const inner = new Tape(bytes, view, bytes.length - PADDING);
    const document = this.inclusion?.document ?? this;
    inner.inclusion = {
      reference,
      outer: this,
      document,
      documentStart: this.inclusion?.documentStart ?? start,
    };
    return inner;
  }

  /** A range that has been scanned, as written. */
  slice(start: number, end: number): string {
    return decodeUtf8(this.bytes, start, end);
  }

  /** Such text with its line ends normalised. In replacement text a CR came from `&#13;`, and stays. */
  normalized(text: string): string {
    return this.inclusion ? text : normalizeLineEnds(text);
  }

  /** The offset in the document of an index here, or of the reference that led here. */
  offsetOf(index: number): number {
    const inclusion = this.inclusion;
    return inclusion
      ? inclusion.document.origin.offset + inclusion.documentStart
      : this.origin.offset + index;
  }

  locate(index: number): Position {
    return advance(this.origin, this, 0, index);
  }

  /** Call before deciding anything from the byte at `index`, if a later chunk could still supply it. */
  require(index: number): void {
    if (index < this.end) return;
    if (!this.isComplete) {
      this.repairs?.rollBack();
      throw NEEDS_MORE;
    }
    const fault = this.decodingFault;
    if (fault) this.fail('encoding', fault.reason, this.end, fault);
  }

  /** Whether this ASCII text stands at `index`. */
  has(text: string, index: number): boolean {
    for (let offset = 0; offset < text.length; offset++) {
      if (this.bytes[index + offset] === text.charCodeAt(offset)) continue;
      this.require(index + offset);
      return false;
    }
    return true;
  }

  /** The code point at `index`, which must be valid UTF-8. */
  codePointAt(index: number): number {
    const lead = this.bytes[index];
    if (lead < FIRST_NON_ASCII) return lead;
    const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    let code = lead & (0x7f >> length);
    let isValid = lead >= 0xc2 && lead <= 0xf4;
    for (let next = index + 1; isValid && next < index + length; next++) {
      this.require(next);
      isValid = isContinuationByte(this.bytes[next]);
      code = (code << 6) | (this.bytes[next] & 0x3f);
    }
    if (isValid && utf8Width(code) === length && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff))
      return code;
    const reason = `byte 0x${lead.toString(16).toUpperCase()} is not valid UTF-8 here`;
    return this.fail('encoding', reason, index, { remedy: NAME_THE_ENCODING, tolerance: 'wrong-encoding' });
  }

  /** The index after the character at `index`, which must be one that XML allows. `awaited` would end the construct. */
  skipChar(index: number, awaited: string, tolerance?: Tolerance): number {
    if (index >= this.end) this.expected(awaited, index);
    const code = this.codePointAt(index);
    if (!isChar(code))
      this.fail('character', `XML does not allow the character ${codePointLabel(code)}`, index, {
        tolerance,
      });
    return index + utf8Width(code);
  }

  /** Fails because something else stands at `index`. */
  expected(what: string, index: number, advice?: string, tolerance?: Tolerance): never {
    this.require(index);
    const tail = advice === undefined ? '' : `; ${advice}`;
    if (index >= this.end) {
      const [code, subject] = this.inclusion
        ? (['entity', 'entity'] as const)
        : (['truncated', 'document'] as const);
      this.fail(code, `the ${subject} ends where ${what} was expected${tail}`, this.end);
    }
    this.skipChar(index, what, tolerance);
    this.fail(
      'syntax',
      `expected ${what}, found ${describeCharacter(this.codePointAt(index))}${tail}`,
      index,
      {
        tolerance,
      },
    );
  }

  allows(tolerance: Tolerance): boolean {
    return this.repairs !== null && this.isRepairable && this.repairs.allows(tolerance);
  }

  /**
   * If the tolerance is allowed, notes a warning with this reason, and has `text` read in place of the range.
   * Otherwise it returns false, and the caller fails.
   */
  repair(tolerance: Tolerance, reason: string, start: number, end: number, text: string): boolean {
    if (!this.allows(tolerance)) return false;
    this.repairs?.note(tolerance, reason, start);
    this.patch(start, end, text);
    return true;
  }

  /** Has `text` read in place of a range of the token being scanned. Only for a lenient scan. */
  patch(start: number, end: number, text: string): void {
    if ((this.repairs?.patches.push({ start, end, text }) ?? 0) > MOST_PATCHES)
      this.fail('limit', `one text or tag needs more than ${MOST_PATCHES} repairs`, start);
  }

  fail(code: XmlErrorCode, reason: string, index: number, details?: XmlErrorDetails): never {
    throw this.error(code, reason, index, details);
  }

  error(code: XmlErrorCode, reason: string, index: number, given: XmlErrorDetails = {}): XmlError {
    const { tolerance } = given;
    // The encoding is repaired before scanning, and so everywhere.
    const wouldHelp =
      tolerance && (this.isRepairable || tolerance === 'wrong-encoding') && !this.repairs?.allows(tolerance);
    const details = wouldHelp ? given : { ...given, tolerance: undefined };
    if (this.inclusion) {
      const { document, documentStart, reference } = this.inclusion;
      return document.error(code, `${reason} (in the text of ${reference})`, documentStart, details);
    }
    return new XmlError(
      code,
      reason,
      this.locate(index),
      excerptAt(this.bytes.subarray(0, this.end), index),
      details,
    );
  }
}

export function utf8Width(code: number): number {
  return code < FIRST_NON_ASCII ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}
