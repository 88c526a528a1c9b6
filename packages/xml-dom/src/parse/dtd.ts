/** The DOCTYPE and its internal subset. External subsets and entities are never read. */
import { AMPERSAND, APOSTROPHE, HASH, PERCENT, QUOTE } from '../syntax/ascii.js';
import { skipSpace } from '../syntax/characters.js';
import { ATTRIBUTE } from '../syntax/kinds.js';
import { collapseSpaces, decodeValue, referenceText } from '../syntax/values.js';
import type { AttributeDeclarations, AttributeDefault } from '../tree/origin.js';
import { scanAttributeValue } from './attribute-value.js';
import { skipContentModel } from './content-model.js';
import { DtdCursor, REFERENCE_IN_DECLARATION } from './dtd-cursor.js';
import { type Doctype, Entities } from './entities.js';
import { Entity } from './entity.js';
import type { Tape } from './tape.js';
import { openingQuote, skipComment, skipInstruction, skipTarget } from './lexical.js';
import type { Settings } from './options.js';
import { skipReference } from './references.js';
import { skipPlainValue } from './runs.js';

/** A DOCTYPE as a token. */
export interface ScannedDoctype extends Doctype {
  readonly name: string;
  /** Where what follows the name starts. */
  readonly valueStart: number;
  readonly end: number;
}

const ATTRIBUTE_TYPES = [
  'CDATA',
  'ID',
  'IDREF',
  'IDREFS',
  'ENTITY',
  'ENTITIES',
  'NMTOKEN',
  'NMTOKENS',
  'NOTATION',
];

/** https://www.w3.org/TR/xml/#NT-doctypedecl */
export function scanDoctype(
  tape: Tape,
  start: number,
  settings: Settings,
  isStandalone: boolean,
): ScannedDoctype {
  const cursor = new DtdCursor(tape, start + '<!DOCTYPE'.length, settings.namespaces);
  const subset = new InternalSubset(settings, isStandalone);
  cursor.expectSpace();
  const name = cursor.qualifiedName("the root element's name");
  const valueStart = skipSpace(tape.bytes, cursor.position);
  if (cursor.skipSpace() && cursor.acceptExternalId()) subset.entities.mustBeDeclared = isStandalone;
  cursor.skipSpace();
  if (cursor.accept('[')) subset.read(cursor);
  cursor.skipSpace();
  cursor.expect('>', "'>' to close the DOCTYPE");
  return { name, valueStart, end: cursor.position, entities: subset.entities, attributes: subset.attributes };
}

class InternalSubset {
  readonly entities: Entities;
  readonly attributes = new Map<string, AttributeDeclarations>();
  readonly #parameterEntities = new Map<string, Entity>();
  readonly #namespaces: boolean;
  /** False after an entity that was not read, which might override what follows. https://www.w3.org/TR/xml/#proc-types */
  #keepsDeclarations = true;

  constructor(settings: Settings, isStandalone: boolean) {
    this.entities = new Entities(settings);
    this.entities.isStandalone = isStandalone;
    this.#namespaces = settings.namespaces;
  }

  /** Reads from after the `[` to after the `]`. https://www.w3.org/TR/xml/#NT-intSubset */
  read(document: DtdCursor): void {
    const faults: (() => never)[] = [];
    this.entities.deferredFaults = faults;
    const open: { entity: Entity; cursor: DtdCursor }[] = [];
    for (;;) {
      const innermost = open.at(-1);
      const cursor = innermost?.cursor ?? document;
      cursor.skipSpace();
      if (innermost && cursor.position === cursor.tape.end) {
        innermost.entity.isOpen = false;
        open.pop();
      } else if (!innermost && cursor.accept(']')) {
        break;
      } else if (cursor.byte === PERCENT) {
        const start = cursor.position;
        const entity = this.#parameterReference(cursor);
        if (entity === undefined) continue;
        const tape = this.entities.open(entity, cursor.tape, start);
        this.entities.spend(tape.end + 1, cursor.tape, start);
        open.push({ entity, cursor: new DtdCursor(tape, 0, this.#namespaces) });
      } else {
        this.#markupDeclaration(cursor);
      }
    }
    this.entities.deferredFaults = null;
    if (this.entities.mustBeDeclared) faults.at(0)?.();
  }

  /** Reads `%name;`, and returns its entity if that is an internal one. */
  #parameterReference(cursor: DtdCursor): Entity | undefined {
    const start = cursor.position++;
    const name = cursor.plainName('entity name');
    cursor.expect(';');
    const { isStandalone } = this.entities;
    this.entities.mustBeDeclared = isStandalone;
    const entity = this.#parameterEntities.get(name);
    if (entity?.replacement) return entity;
    if (!entity && isStandalone) cursor.tape.fail('entity', `the entity %${name}; is not declared`, start);
    this.#keepsDeclarations = isStandalone;
    return undefined;
  }

  /** https://www.w3.org/TR/xml/#NT-markupdecl */
  #markupDeclaration(cursor: DtdCursor): void {
    const { tape, position: start } = cursor;
    if (cursor.sees('<!--')) {
      cursor.position = skipComment(tape, start);
      return;
    }
    if (cursor.sees('<?')) {
      cursor.position = skipInstruction(tape, skipTarget(tape, start, this.#namespaces));
      return;
    }
    if (cursor.accept('<!ELEMENT')) elementDeclaration(cursor);
    else if (cursor.accept('<!ATTLIST')) this.#attributeListDeclaration(cursor);
    else if (cursor.accept('<!ENTITY')) this.#entityDeclaration(cursor);
    else if (cursor.accept('<!NOTATION')) notationDeclaration(cursor);
    else if (cursor.sees('<!['))
      tape.fail('syntax', 'the internal subset cannot hold a conditional section', start);
    else cursor.expected("<!ELEMENT, <!ATTLIST, <!ENTITY, <!NOTATION or the DOCTYPE's ']'");
    cursor.skipSpace();
    cursor.expect('>', "'>' to close the declaration");
  }

  /** https://www.w3.org/TR/xml/#NT-AttlistDecl */
  #attributeListDeclaration(cursor: DtdCursor): void {
    cursor.expectSpace();
    const element = cursor.qualifiedName('an element name');
    while (cursor.skipSpace() && !cursor.sees('>')) {
      const name = cursor.qualifiedName("an attribute name or '>'");
      cursor.expectSpace();
      const type = attributeType(cursor);
      cursor.expectSpace();
      const preset = this.#defaultDeclaration(cursor, name, type);
      if (!this.#keepsDeclarations) continue;

      const declarations: AttributeDeclarations = this.attributes.get(element) ?? {
        types: new Map(),
        defaults: [],
      };
      this.attributes.set(element, declarations);
      if (declarations.types.has(name)) continue;
      declarations.types.set(name, type);
      if (preset) declarations.defaults.push(preset);
    }
  }

  /** https://www.w3.org/TR/xml/#NT-DefaultDecl */
  #defaultDeclaration(cursor: DtdCursor, name: string, type: string): AttributeDefault | undefined {
    if (cursor.accept('#REQUIRED') || cursor.accept('#IMPLIED')) return undefined;
    if (cursor.accept('#FIXED')) cursor.expectSpace();
    const { tape } = cursor;
    const quote = openingQuote(tape, cursor.position, '#REQUIRED, #IMPLIED or a default value');
    const start = cursor.position + 1;
    const end = Math.abs(
      scanAttributeValue(tape, skipPlainValue(tape.view, start, quote), quote, this.entities),
    );
    cursor.position = end + 1;
    const rawValue = tape.slice(start, end);
    const value = decodeValue(tape.normalized(rawValue), ATTRIBUTE, this.entities);
    return {
      name,
      value: type === 'CDATA' ? value : collapseSpaces(value),
      rawValue,
    };
  }

  /** https://www.w3.org/TR/xml/#NT-EntityDecl */
  #entityDeclaration(cursor: DtdCursor): void {
    cursor.expectSpace();
    const isParameter = cursor.accept('%');
    if (isParameter) cursor.expectSpace();
    const name = cursor.plainName('entity name');
    cursor.expectSpace();
    const isInternal = cursor.byte === QUOTE || cursor.byte === APOSTROPHE;
    if (!isInternal && !cursor.acceptExternalId()) cursor.expected('a value in quotes, SYSTEM or PUBLIC');

    const entity = new Entity(
      `${isParameter ? '%' : '&'}${name};`,
      isInternal ? this.#entityValue(cursor) : null,
    );
    entity.isDeclaredInEntity = cursor.tape.inclusion !== null;
    if (!isInternal && !isParameter && cursor.skipSpace() && cursor.accept('NDATA')) {
      cursor.expectSpace();
      cursor.plainName('notation name');
      entity.isUnparsed = true;
    }
    if (!this.#keepsDeclarations) return;
    if (!isParameter) this.entities.declare(name, entity);
    else if (!this.#parameterEntities.has(name)) this.#parameterEntities.set(name, entity);
  }

  /** Character references are replaced now; entity references wait. https://www.w3.org/TR/xml/#intern-replacement */
  #entityValue(cursor: DtdCursor): string {
    const { tape, byte: quote } = cursor;
    let replacement = '';
    let done = cursor.position + 1;
    let position = done;
    while (tape.bytes[position] !== quote) {
      const start = position;
      if (tape.bytes[start] === PERCENT) {
        tape.fail('entity', `${REFERENCE_IN_DECLARATION}; write &#37; for a percent sign`, start);
      }
      if (tape.bytes[start] !== AMPERSAND) {
        position = tape.skipChar(start, 'the quote that closes the entity value');
        continue;
      }
      position = skipReference(tape, start);
      if (tape.bytes[start + 1] !== HASH) continue;
      replacement += tape.normalized(tape.slice(done, start));
      replacement += referenceText(tape.slice(start + 1, position - 1), this.entities, false);
      done = position;
    }
    cursor.position = position + 1;
    return replacement + tape.normalized(tape.slice(done, position));
  }
}

/** https://www.w3.org/TR/xml/#NT-elementdecl */
function elementDeclaration(cursor: DtdCursor): void {
  cursor.expectSpace();
  cursor.qualifiedName('an element name');
  cursor.expectSpace();
  skipContentModel(cursor);
}

/** https://www.w3.org/TR/xml/#NT-NotationDecl */
function notationDeclaration(cursor: DtdCursor): void {
  cursor.expectSpace();
  cursor.plainName('notation name');
  cursor.expectSpace();
  if (!cursor.acceptExternalId(true)) cursor.expected('SYSTEM or PUBLIC');
}

/** https://www.w3.org/TR/xml/#NT-AttType */
function attributeType(cursor: DtdCursor): string {
  if (cursor.sees('(')) {
    skipChoices(cursor, () => cursor.token('a name token'));
    return 'NMTOKEN';
  }
  const start = cursor.position;
  const type = cursor.token('an attribute type');
  if (!ATTRIBUTE_TYPES.includes(type)) {
    cursor.tape.fail(
      'syntax',
      `${type} is not an attribute type; those are ${ATTRIBUTE_TYPES.join(', ')}`,
      start,
    );
  }
  if (type === 'NOTATION') {
    cursor.expectSpace();
    skipChoices(cursor, () => cursor.plainName('notation name'));
  }
  return type;
}

function skipChoices(cursor: DtdCursor, skipChoice: () => void): void {
  cursor.expect('(');
  do {
    cursor.skipSpace();
    skipChoice();
    cursor.skipSpace();
  } while (cursor.accept('|'));
  cursor.expect(')', "'|' or ')'");
}
