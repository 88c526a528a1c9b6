/** What a reference to a general entity stands for. https://www.w3.org/TR/xml/#entproc */
import { AMPERSAND, CLOSE_BRACKET, HASH, LESS_THAN } from '../syntax/ascii.js';
import { predefinedEntity, referenceText } from '../syntax/values.js';
import type { Entities } from './entities.js';
import type { Entity } from './entity.js';
import { escapeCdataEnd, refuseColon } from './lexical.js';
import { skipReference } from './references.js';
import { SUPPLY_THE_ENTITY } from './remedies.js';
import type { Tape } from './tape.js';

/** The longest string that every engine can make. */
const LONGEST_TEXT = 2 ** 29 - 32;

export const LESS_THAN_IN_VALUE =
  "an attribute value cannot contain '<'; write &lt;, or close the quote before it";

/** An entity part-way through being expanded. */
interface Frame {
  readonly entity: Entity;
  readonly tape: Tape;
  text: string;
}

/**
 * Checks the reference that `skipReference` found in this range.
 * @returns its entity if that holds markup, and so has to be scanned in its place.
 */
export function checkReference(
  entities: Entities,
  tape: Tape,
  start: number,
  end: number,
  inAttribute: boolean,
): Entity | null {
  const entity = lookUp(entities, tape, start, end, inAttribute);
  if (entity === null) return null;
  const text = entity.expansion(inAttribute) ?? expand(entities, entity, tape, start, inAttribute);
  if (text === undefined) return entity;
  entities.spendOnce(text.length, tape, start);
  return null;
}

/** The internal entity that a reference names; `null` if there is nothing to expand. */
function lookUp(
  entities: Entities,
  tape: Tape,
  start: number,
  end: number,
  inAttribute: boolean,
): Entity | null {
  if (tape.bytes[start + 1] === HASH || end === start + 1) return null;
  const name = tape.slice(start + 1, end - 1);
  if (predefinedEntity(name) !== undefined) return null;
  const entity = entities.declared(name);
  if (entity === undefined) {
    const supplied = entities.supplied(name);
    if (supplied === undefined) checkUndeclared(entities, name, tape, start);
    // A lenient document must print as well-formed XML, so it cannot keep the reference.
    else if (entities.mustBeDeclared && tape.allows('undeclared-entity'))
      tape.patch(start, end, asReferences(supplied));
    return null;
  }
  if (entity.isUnparsed) tape.fail('entity', `&${name}; refers to an unparsed (NDATA) entity`, start);
  if (entities.isStandalone && entity.isDeclaredInEntity && !tape.inclusion?.reference.startsWith('%')) {
    tape.fail('entity', `a standalone document must declare &${name}; outside any parameter entity`, start);
  }
  if (entity.replacement !== null) return entity;
  if (inAttribute)
    tape.fail('entity', `an attribute value cannot refer to the external entity &${name};`, start);
  return null;
}

function checkUndeclared(entities: Entities, name: string, tape: Tape, start: number): void {
  const tolerance = 'undeclared-entity';
  const warning = `the entity &${name}; is not declared; it is read as text`;
  if (entities.mustBeDeclared && tape.repair(tolerance, warning, start, start + 1, '&amp;')) return;
  if (entities.settings.namespaces) refuseColon(tape, name, 'entity name', start);
  if (!entities.mustBeDeclared) return;
  const reason = `the entity &${name}; is not declared (XML predefines only amp, lt, gt, quot and apos)`;
  const fault = (): never => tape.fail('entity', reason, start, { remedy: SUPPLY_THE_ENTITY, tolerance });
  if (entities.deferredFaults) entities.deferredFaults.push(fault);
  else fault();
}

/**
 * Works out the expansion of an entity and of those it uses, each once, so that the size of a "billion
 * laughs" is known long before it is built. Returns `undefined` if content would gain markup.
 */
function expand(
  entities: Entities,
  entity: Entity,
  outer: Tape,
  start: number,
  inAttribute: boolean,
): string | undefined {
  const frames: Frame[] = [];
  const enter = (inner: Entity, tape: Tape, index: number): void => {
    frames.push({ entity: inner, tape: entities.open(inner, tape, index), text: '' });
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
    const inner = lookUp(entities, tape, stop, end, inAttribute);
    if (inner?.hasMarkup && !inAttribute) return abandonForMarkup(frames);
    if (inner && inner.expansion(inAttribute) === undefined) {
      // The reference is read again once its expansion is known.
      enter(inner, tape, stop);
      continue;
    }
    const addition = referenceText(tape.slice(stop + 1, end - 1), entities, inAttribute);
    const length = frame.text.length + addition.length;
    entities.checkAffordable(length, outer, start);
    if (length > LONGEST_TEXT) outer.fail('limit', `${entity.reference} is too long for a string`, start);
    frame.text += addition;
    tape.position = end;
  }
  return entity.expansion(inAttribute);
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
