import { END_OF_DOCUMENT, END_TAG, ENTITY_END, ENTITY_START, type Scanner } from '../parse/scanner.js';
import { ATTRIBUTE, CDATA, COMMENT, ELEMENT, TEXT } from '../syntax/kinds.js';
import { decodeValue } from '../syntax/values.js';
import {
  DEFAULTED,
  DOCUMENT_NODE,
  END,
  FIRST_ATTRIBUTE,
  FIRST_CHILD,
  FROM_ENTITY,
  INFO,
  NAME_SHIFT,
  NEEDS_DECODING,
  NEXT,
  NONE,
  OWNED,
  PARENT,
  ROW_LENGTH,
  START,
  VALUE,
} from './columns.js';
import type { Store } from './store.js';

/** Turns a scanner's tokens into rows. */
export class Builder {
  /** The open element, or the document. */
  parent = DOCUMENT_NODE;

  readonly #store: Store;
  readonly #scanner: Scanner;
  /** The cell that is to point to the next node: the parent's FIRST_CHILD, or its last child's NEXT. */
  #link = DOCUMENT_NODE + FIRST_CHILD;
  /** Whether text that comes next may have to join the text before it, as an entity began or ended between. */
  #isAtEntityEdge = false;

  constructor(store: Store, scanner: Scanner) {
    this.#store = store;
    this.#scanner = scanner;
  }

  /** Reads a whole document. */
  addAll(): void {
    const scanner = this.#scanner;
    for (let token = scanner.next(); token !== END_OF_DOCUMENT; token = scanner.next()) this.add(token);
  }

  /** Adds the token that the scanner has just returned. */
  add(token: number): void {
    const store = this.#store;
    const scanner = this.#scanner;
    if (store.size + ROW_LENGTH > store.rows.length) this.#grow(1);
    const { input, start } = scanner;
    if (this.#isAtEntityEdge || input !== scanner.document) {
      this.#addNearEntity(token);
    } else if (token === TEXT) {
      this.#append(scanner.needsDecoding ? TEXT | NEEDS_DECODING : TEXT, start, start, input.position);
    } else if (token === ELEMENT) {
      this.#open(0, start, input.position);
    } else if (token === END_TAG) {
      this.#close(input.position);
    } else if (token === ENTITY_END) {
      this.#isAtEntityEdge = true;
    } else {
      this.#append(this.#leafInfo(token), scanner.valueStart, start, input.position);
    }
  }

  #leafInfo(kind: number): number {
    const hasName = kind !== TEXT && kind !== CDATA && kind !== COMMENT;
    return hasName ? kind | (this.#scanner.name.id << NAME_SHIFT) : kind;
  }

  #append(info: number, value: number, start: number, end: number): number {
    const node = this.#store.add(info, this.parent, value, start, end);
    this.#store.rows[this.#link] = node;
    this.#link = node + NEXT;
    return node;
  }

  #open(flags: number, start: number, end: number): void {
    const scanner = this.#scanner;
    const element = this.#append(ELEMENT | flags | (scanner.name.id << NAME_SHIFT), NONE, start, end);
    if (scanner.attributes.count > 0) this.#addAttributes(element, flags);
    if (scanner.isEmptyElement) return;
    this.parent = element;
    this.#link = element + FIRST_CHILD;
  }

  #close(end: number): void {
    const rows = this.#store.rows;
    const element = this.parent;
    rows[element + END] = end;
    this.parent = rows[element + PARENT];
    this.#link = element + NEXT;
  }

  #addAttributes(element: number, flags: number): void {
    const store = this.#store;
    const { items, count } = this.#scanner.attributes;
    if (store.size + count * ROW_LENGTH > store.rows.length) this.#grow(count);
    let link = element + FIRST_ATTRIBUTE;
    for (let index = 0; index < count; index++) {
      const { name, start, valueStart, valueEnd, needsDecoding, fromDtd } = items[index];
      const info = ATTRIBUTE | (needsDecoding ? NEEDS_DECODING : 0) | (name.id << NAME_SHIFT);
      const attribute = store.add(info, element, valueStart, start, valueEnd + 1);
      store.rows[link] = attribute;
      link = attribute + NEXT;
      if (fromDtd !== null || flags !== 0) this.#ownAttribute(attribute, index, flags);
    }
  }

  /** For an attribute whose value the source does not spell. */
  #ownAttribute(attribute: number, index: number, flags: number): void {
    const { rows, owned } = this.#store;
    const { input, entities, attributes } = this.#scanner;
    const scanned = attributes.items[index];
    const value = scanned.fromDtd ?? {
      value: scanned.value(input, entities),
      rawValue: scanned.rawValue(input),
    };
    rows[attribute + INFO] |= OWNED | flags | (scanned.isDefault ? DEFAULTED : 0);
    rows[attribute + VALUE] = owned.push(value) - 1;
    if (flags === 0 && !scanned.isDefault) return;
    const element = rows[attribute + PARENT];
    rows[attribute + START] = rows[element + START];
    rows[attribute + END] = rows[element + (scanned.isDefault ? START : END)];
  }

  /** Adds a token of an entity's replacement text, or the first one after it. */
  #addNearEntity(token: number): void {
    const scanner = this.#scanner;
    const { inclusion } = scanner.input;
    const mayJoin = this.#isAtEntityEdge;
    this.#isAtEntityEdge = token === ENTITY_START || token === ENTITY_END;
    if (this.#isAtEntityEdge) return;

    const start = inclusion?.documentStart ?? scanner.start;
    const end = scanner.document.position;
    if (token === TEXT && mayJoin && this.#joinText(end)) return;
    if (inclusion === null) this.add(token);
    else if (token === ELEMENT) this.#open(FROM_ENTITY, start, end);
    else if (token === END_TAG) this.#close(end);
    else {
      const index =
        this.#store.owned.push({ value: scanner.value(token), rawValue: scanner.rawValue(token) }) - 1;
      this.#append(this.#leafInfo(token) | OWNED | FROM_ENTITY, index, start, end);
    }
  }

  /** Adds a TEXT token to the node before it, if that is text. */
  #joinText(end: number): boolean {
    const { rows, owned } = this.#store;
    const scanner = this.#scanner;
    const last = this.#link - NEXT;
    if (this.#link === this.parent + FIRST_CHILD || this.#store.kind(last) !== TEXT) return false;
    if ((rows[last + INFO] & OWNED) === 0) {
      const range = [rows[last + START], rows[last + END]] as const;
      const value = decodeValue(scanner.document.normalizedSlice(...range), TEXT, scanner.entities);
      rows[last + VALUE] = owned.push({ value, rawValue: scanner.document.slice(...range) }) - 1;
    }
    const { value, rawValue } = owned[rows[last + VALUE]];
    owned[rows[last + VALUE]] = {
      value: value + scanner.value(TEXT),
      rawValue: rawValue + scanner.rawValue(TEXT),
    };
    rows[last + INFO] = TEXT | OWNED | FROM_ENTITY;
    rows[last + END] = end;
    return true;
  }

  /** Grows the table to what the rest of the input will need if it is as dense as the part read. */
  #grow(atLeast: number): void {
    const { position, end } = this.#scanner.document;
    const nodeCount = this.#store.size / ROW_LENGTH;
    const expected = (nodeCount * (end - position)) / position + nodeCount / 32;
    this.#store.reserve(atLeast + Math.ceil(Math.min(expected, 4 * nodeCount)));
  }
}
