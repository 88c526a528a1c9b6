/** A document's general entities: what they expand to, and how much expansion is allowed. */
import { encodeUtf8Into, utf8Length } from '@x/buffer';
import { AMPERSAND, CLOSE_BRACKET, HASH, LESS_THAN } from '../syntax/ascii.js';
import { PADDING } from '../syntax/source.js';
import { type EntityTexts, predefinedEntity, referenceText } from '../syntax/values.js';
import type { Tape } from './tape.js';
import { escapeCdataEnd, refuseColon } from './lexical.js';
import type { Settings } from './options.js';
import { skipReference } from './references.js';
import { raiseLimit, SUPPLY_THE_ENTITY } from './remedies.js';

const FREE_EXPANSION = 4_000_000;
const EXPANSION_PER_BYTE = 10;
/** The longest string that every engine can make. */
const LONGEST_TEXT = 2 ** 29 - 32;

export const LESS_THAN_IN_VALUE =
  "an attribute value cannot contain '<'; write &lt;, or close the quote before it";

export class Entity {
  /** `&name;` or `%name;`. */
  readonly reference: string;
  /** The replacement text, padded as a Tape needs; `null` for an external entity. */
  readonly replacement: Uint8Array | null;
  /** Declared with NDATA. */
  isUnparsed = false;
  isDeclaredInEntity = false;
  /** True while its replacement text is being read. */
  isOpen = false;
  /** Whether it holds `<`, itself or through another entity; known once it has been referred to in content. */
  hasMarkup = false;
  /** Its full expansion in content and in an attribute value, once needed. */
  contentText: string | undefined = undefined;
  attributeText: string | undefined = undefined;

  constructor(reference: string, replacement: string | null) {
    this.reference = reference;
    this.replacement = replacement === null ? null : new Uint8Array(utf8Length(replacement) + PADDING);
    if (this.replacement && replacement) encodeUtf8Into(replacement, this.replacement, 0);
  }

  expansion(inAttribute: boolean): string | undefined {
    return inAttribute ? this.attributeText : this.contentText;
  }
}

/** An entity part-way through being expanded. */
interface Frame {
  readonly entity: Entity;
  readonly tape: Tape;
  text: string;
}

export class Entities implements EntityTexts {
  /** False when declarations that are never read could define an entity. */
  mustBeDeclared = true;
  isStandalone = false;
  /** While a DTD is read, it is too early to say whether an undeclared entity is a fault; this collects them. */
  deferredFaults: (() => never)[] | null = null;

  readonly #settings: Settings;
  /** Characters added to the document so far. */
  #spent = 0;
  /** The offset of the last reference counted. A token that a chunk cut is scanned twice, but counts once. */
  #countedOffset = -1;
  #declared: Map<string, Entity> | null = null;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The first declaration of a name is the one that counts. */
  declare(name: string, entity: Entity): void {
    this.#declared ??= new Map();
    if (!this.#declared.has(name)) this.#declared.set(name, entity);
  }

  /** Whether a reference could mean something here that it does not mean in every document. */
  get hasOwn(): boolean {
    return this.#declared !== null || this.#settings.entities !== undefined || !this.mustBeDeclared;
  }

  /** The same entities with a new allowance, for a fragment that an edit parses. */
  forFragment(settings: Settings): Entities {
    const { entities, maxEntityExpansion } = this.#settings;
    const copy = new Entities({ ...settings, entities, maxEntityExpansion });
    copy.mustBeDeclared = this.mustBeDeclared;
    copy.isStandalone = this.isStandalone;
    copy.#declared = this.#declared;
    return copy;
  }

  /** After a scan has failed inside an entity, makes the entities usable again. */
  closeAll(): void {
    for (const entity of this.#declared?.values() ?? []) entity.isOpen = false;
  }

  textOf(name: string, inAttribute: boolean): string | undefined {
    const entity = this.#declared?.get(name);
    return entity ? entity.expansion(inAttribute) : this.#supplied(name);
  }

  isUnparsed(name: string): boolean {
    return this.#declared?.get(name)?.isUnparsed ?? false;
  }

  /**
   * Checks the reference that `skipReference` found in this range.
   * @returns its entity if that holds markup, and so has to be scanned in its place.
   */
  check(tape: Tape, start: number, end: number, inAttribute: boolean): Entity | null {
    const entity = this.#lookUp(tape, start, end, inAttribute);
    if (entity === null) return null;
    const text = entity.expansion(inAttribute) ?? this.#expand(entity, tape, start, inAttribute);
    if (text === undefined) return entity;
    if (tape.inclusion === null) {
      if (tape.offsetOf(start) <= this.#countedOffset) return null;
      this.#countedOffset = tape.offsetOf(start);
    }
    this.spend(text.length, tape, start);
    return null;
  }

  /** Starts to read an internal entity that is referred to at `start`. The caller clears `isOpen` at its end. */
  open(entity: Entity, tape: Tape, start: number): Tape {
    if (entity.replacement === null) throw new TypeError(`${entity.reference} is external`);
    if (entity.isOpen) tape.fail('entity', `the entity ${entity.reference} refers to itself`, start);
    entity.isOpen = true;
    return tape.include(entity.replacement, entity.reference, start);
  }

  /** Counts characters that the construct at `index` adds to the document. */
  spend(characters: number, tape: Tape, index: number): void {
    this.#checkAffordable(characters, tape, index);
    this.#spent += characters;
  }

  #checkAffordable(characters: number, tape: Tape, index: number): void {
    const limit =
      this.#settings.maxEntityExpansion ?? FREE_EXPANSION + EXPANSION_PER_BYTE * tape.offsetOf(index);
    if (this.#spent + characters <= limit) return;
    const remedy = raiseLimit('maxEntityExpansion', 'if the document is trusted');
    tape.fail('limit', `entities and attribute defaults add more than ${limit} characters`, index, {
      remedy,
    });
  }

  #supplied(name: string): string | undefined {
    const supplied = this.#settings.entities;
    if (supplied === undefined || !Object.hasOwn(supplied, name)) return undefined;
    const text = supplied[name];
    if (typeof text !== 'string')
      throw new TypeError(`entities.${name} must be a string; got ${typeof text}`);
    return text;
  }

  /** The internal entity that a reference names; `null` if there is nothing to expand. */
  #lookUp(tape: Tape, start: number, end: number, inAttribute: boolean): Entity | null {
    if (tape.bytes[start + 1] === HASH || end === start + 1) return null;
    const name = tape.slice(start + 1, end - 1);
    if (predefinedEntity(name) !== undefined) return null;
    const entity = this.#declared?.get(name);
    if (entity === undefined) {
      const supplied = this.#supplied(name);
      if (supplied === undefined) this.#undeclared(name, tape, start);
      // A lenient document must print as well-formed XML, so it cannot keep the reference.
      else if (this.mustBeDeclared && tape.allows('undeclared-entity'))
        tape.patch(start, end, asReferences(supplied));
      return null;
    }
    if (entity.isUnparsed) tape.fail('entity', `&${name}; refers to an unparsed (NDATA) entity`, start);
    if (this.isStandalone && entity.isDeclaredInEntity && !tape.inclusion?.reference.startsWith('%')) {
      tape.fail('entity', `a standalone document must declare &${name}; outside any parameter entity`, start);
    }
    if (entity.replacement !== null) return entity;
    if (inAttribute)
      tape.fail('entity', `an attribute value cannot refer to the external entity &${name};`, start);
    return null;
  }

  #undeclared(name: string, tape: Tape, start: number): void {
    const tolerance = 'undeclared-entity';
    const warning = `the entity &${name}; is not declared; it is read as text`;
    if (this.mustBeDeclared && tape.repair(tolerance, warning, start, start + 1, '&amp;')) return;
    if (this.#settings.namespaces) refuseColon(tape, name, 'entity name', start);
    if (!this.mustBeDeclared) return;
    const reason = `the entity &${name}; is not declared (XML predefines only amp, lt, gt, quot and apos)`;
    const fault = (): never => tape.fail('entity', reason, start, { remedy: SUPPLY_THE_ENTITY, tolerance });
    if (this.deferredFaults) this.deferredFaults.push(fault);
    else fault();
  }

  /**
   * Works out the expansion of an entity and of those it uses, each once, so that the size of a "billion
   * laughs" is known long before it is built. Returns `undefined` if content would gain markup.
   */
  #expand(entity: Entity, outer: Tape, start: number, inAttribute: boolean): string | undefined {
    const frames: Frame[] = [];
    const enter = (inner: Entity, tape: Tape, index: number): void => {
      frames.push({ entity: inner, tape: this.open(inner, tape, index), text: '' });
    };
    if (entity.hasMarkup && !inAttribute) return undefined;
    enter(entity, outer, start);

    for (let frame = frames.at(-1); frame !== undefined; frame = frames.at(-1)) {
      const { tape } = frame;
      const stop = findMarkup(tape, inAttribute);
      const literal = tape.slice(tape.position, stop);
      frame.text += inAttribute ? literal.replace(/[\t\n\r]/g, ' ') : literal;
      tape.position = stop;

      if (stop === tape.end) {
        frame.entity[inAttribute ? 'attributeText' : 'contentText'] = frame.text;
        frame.entity.isOpen = false;
        frames.pop();
        continue;
      }
      if (tape.bytes[stop] === LESS_THAN) {
        if (inAttribute) tape.fail('entity', LESS_THAN_IN_VALUE, stop);
        return abandonForMarkup(frames);
      }
      const end = skipReference(tape, stop);
      const inner = this.#lookUp(tape, stop, end, inAttribute);
      if (inner?.hasMarkup && !inAttribute) return abandonForMarkup(frames);
      if (inner && inner.expansion(inAttribute) === undefined) {
        // The reference is read again once its expansion is known.
        enter(inner, tape, stop);
        continue;
      }
      const addition = referenceText(tape.slice(stop + 1, end - 1), this, inAttribute);
      const length = frame.text.length + addition.length;
      this.#checkAffordable(length, outer, start);
      if (length > LONGEST_TEXT) outer.fail('limit', `${entity.reference} is too long for a string`, start);
      frame.text += addition;
      tape.position = end;
    }
    return entity.expansion(inAttribute);
  }
}

function asReferences(text: string): string {
  return Array.from(text, (character) => `&#${character.codePointAt(0)};`).join('');
}

/** The index of the next `<` or `&` in replacement text, or of its end. */
function findMarkup(tape: Tape, inAttribute: boolean): number {
  for (let position = tape.position; position < tape.end; position++) {
    const byte = tape.bytes[position];
    if (byte === LESS_THAN || byte === AMPERSAND) return position;
    if (byte === CLOSE_BRACKET && !inAttribute && tape.has(']]>', position)) escapeCdataEnd(tape, position);
  }
  return tape.end;
}

function abandonForMarkup(frames: Frame[]): undefined {
  for (const { entity } of frames) {
    entity.hasMarkup = true;
    entity.isOpen = false;
  }
}
