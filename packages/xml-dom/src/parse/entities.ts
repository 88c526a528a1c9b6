/** A document's general entities: what they expand to, and how much expansion is allowed. */
import type { EntityTexts } from '../syntax/values.js';
import type { DoctypeRules } from '../tree/origin.js';
import type { Entity } from './entity.js';
import type { Settings } from './options.js';
import { raiseLimit } from './remedies.js';
import type { Tape } from './tape.js';

const FREE_EXPANSION = 4_000_000;
const EXPANSION_PER_BYTE = 10;

/** What a DOCTYPE means for all that follows it. */
export interface Doctype extends DoctypeRules {
  readonly entities: Entities;
}

export class Entities implements EntityTexts {
  /** False when declarations that are never read could define an entity. */
  mustBeDeclared = true;
  isStandalone = false;
  /** While a DTD is read, it is too early to say whether an undeclared entity is a fault; this collects them. */
  deferredFaults: (() => never)[] | null = null;
  readonly settings: Settings;

  /** Characters added to the document so far. */
  private spent = 0;
  /** The offset of the last reference counted. A token that a chunk cut is scanned twice, but counts once. */
  private countedOffset = -1;
  private byName: Map<string, Entity> | null = null;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** The first declaration of a name is the one that counts. */
  declare(name: string, entity: Entity): void {
    this.byName ??= new Map();
    if (!this.byName.has(name)) this.byName.set(name, entity);
  }

  declared(name: string): Entity | undefined {
    return this.byName?.get(name);
  }

  /** Whether a reference could mean something here that it does not mean in every document. */
  get hasOwn(): boolean {
    return this.byName !== null || this.settings.entities !== undefined || !this.mustBeDeclared;
  }

  /** The same entities with a new allowance, for a fragment that an edit parses. */
  forFragment(settings: Settings): Entities {
    const { entities, maxEntityExpansion } = this.settings;
    const copy = new Entities({ ...settings, entities, maxEntityExpansion });
    copy.mustBeDeclared = this.mustBeDeclared;
    copy.isStandalone = this.isStandalone;
    copy.byName = this.byName;
    return copy;
  }

  /** After a scan has failed inside an entity, makes the entities usable again. */
  closeAll(): void {
    for (const entity of this.byName?.values() ?? []) entity.isOpen = false;
  }

  textOf(name: string, inAttribute: boolean): string | undefined {
    const entity = this.declared(name);
    return entity ? entity.expansion(inAttribute) : this.supplied(name);
  }

  isUnparsed(name: string): boolean {
    return this.declared(name)?.isUnparsed ?? false;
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
    this.checkAffordable(characters, tape, index);
    this.spent += characters;
  }

  /** As `spend`, for a reference in a token that may have been scanned before. */
  spendOnce(characters: number, tape: Tape, index: number): void {
    if (tape.inclusion === null) {
      if (tape.offsetOf(index) <= this.countedOffset) return;
      this.countedOffset = tape.offsetOf(index);
    }
    this.spend(characters, tape, index);
  }

  checkAffordable(characters: number, tape: Tape, index: number): void {
    const limit =
      this.settings.maxEntityExpansion ?? FREE_EXPANSION + EXPANSION_PER_BYTE * tape.offsetOf(index);
    if (this.spent + characters <= limit) return;
    const remedy = raiseLimit('maxEntityExpansion', 'if the document is trusted');
    tape.fail('limit', `entities and attribute defaults add more than ${limit} characters`, index, {
      remedy,
    });
  }

  /** The text that the `entities` option gives a name. */
  supplied(name: string): string | undefined {
    const supplied = this.settings.entities;
    if (supplied === undefined || !Object.hasOwn(supplied, name)) return undefined;
    const text = supplied[name];
    if (typeof text !== 'string')
      throw new TypeError(`entities.${name} must be a string; got ${typeof text}`);
    return text;
  }
}
