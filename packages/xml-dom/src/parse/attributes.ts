import { APOSTROPHE, EQUALS, GREATER_THAN, QUOTE, SLASH } from '../syntax/ascii.js';
import type { Name, NameTable } from '../syntax/names.js';
import { collapseSpaces } from '../syntax/values.js';
import { scanAttributeValue } from './attribute-value.js';
import type { AttributeDeclarations } from './dtd.js';
import type { Entities } from './entities.js';
import type { Input } from './input.js';
import { skipName, skipSpace } from './lexical.js';
import { skipPlainValue } from './runs.js';

/** One attribute of the start tag just scanned. The objects are reused for the next tag. */
export class ScannedAttribute {
  name: Name;
  /** Where the name starts; for a default, where the tag does. */
  start = 0;
  valueStart = 0;
  /** The index of the closing quote. */
  valueEnd = 0;
  needsDecoding = false;
  /** Set when the DTD supplied the value, or its declared type changed it. */
  fromDtd: { readonly value: string; readonly rawValue: string } | null = null;
  isDefault = false;

  constructor(name: Name) {
    this.name = name;
  }

  value(input: Input, entities: Entities): string {
    if (this.fromDtd) return this.fromDtd.value;
    if (this.needsDecoding) return entities.attributeValue(input, this.valueStart, this.valueEnd);
    return input.slice(this.valueStart, this.valueEnd);
  }

  rawValue(input: Input): string {
    return this.fromDtd?.rawValue ?? input.slice(this.valueStart, this.valueEnd);
  }
}

/** What each default counts for against the expansion limit: the shortest attribute, ` a=""`. */
const DEFAULT_COST = 5;

/** The attributes of the start tag just scanned. */
export class AttributeList {
  /** The first `count` are in use. */
  readonly items: ScannedAttribute[] = [];
  count = 0;
  /** Whether any has a prefix or declares the default namespace. */
  involvesNamespaces = false;

  /** Forgets the last tag's. */
  clear(names: NameTable): void {
    this.count = 0;
    this.involvesNamespaces = false;
    names.tagSerial++;
  }

  /**
   * Scans from after the element's name. https://www.w3.org/TR/xml/#NT-STag
   * @returns the index of the `>` or `/` that follows the attributes.
   */
  scan(input: Input, afterName: number, names: NameTable, entities: Entities): number {
    const { bytes, view } = input;
    for (let position = afterName; ;) {
      const start = skipSpace(bytes, position);
      if (bytes[start] === GREATER_THAN || bytes[start] === SLASH) return start;
      if (start === position) input.expected("white space, '>' or '/>'", start);

      position = skipName(input, start, "an attribute name, '>' or '/>'");
      const name = names.internBytes(bytes, view, start, position);
      if (name.seenInTag === names.tagSerial) {
        input.fail('duplicate-attribute', `the attribute ${name.text} is given twice`, start);
      }
      let quote = bytes[position + 1];
      if (bytes[position] === EQUALS && (quote === QUOTE || quote === APOSTROPHE)) position++;
      else quote = bytes[(position = findQuote(input, position, name))];

      const attribute = this.#add(name, names, start);
      attribute.valueStart = position + 1;
      position = skipPlainValue(view, position + 1, quote);
      if (bytes[position] !== quote) position = scanAttributeValue(input, position, quote, entities);
      attribute.needsDecoding = position < 0;
      attribute.valueEnd = Math.abs(position);
      position = attribute.valueEnd + 1;
    }
  }

  /** Normalises values by their declared types, and adds the defaults. https://www.w3.org/TR/xml/#AVNormalize */
  applyDeclarations(
    declarations: AttributeDeclarations,
    input: Input,
    tagStart: number,
    names: NameTable,
    entities: Entities,
  ): void {
    for (let index = 0; index < this.count; index++) {
      const attribute = this.items[index];
      if ((declarations.types.get(attribute.name.text) ?? 'CDATA') === 'CDATA') continue;
      const value = attribute.value(input, entities);
      if (!value.includes(' ')) continue;
      attribute.fromDtd = { value: collapseSpaces(value), rawValue: attribute.rawValue(input) };
    }
    for (const preset of declarations.defaults) {
      const name = names.intern(preset.name);
      if (name.seenInTag === names.tagSerial) continue;
      entities.spend(DEFAULT_COST, input, tagStart);
      const attribute = this.#add(name, names, tagStart);
      attribute.fromDtd = preset;
      attribute.isDefault = true;
    }
  }

  #add(name: Name, names: NameTable, start: number): ScannedAttribute {
    if (this.count === this.items.length) this.items.push(new ScannedAttribute(name));
    const attribute = this.items[this.count++];
    attribute.name = name;
    attribute.start = start;
    attribute.fromDtd = null;
    attribute.isDefault = false;
    name.seenInTag = names.tagSerial;
    if (name.prefix !== names.defaultPrefix || name.declares !== null) this.involvesNamespaces = true;
    return attribute;
  }
}

/** The index of the quote that opens a value, from after the attribute's name. */
function findQuote(input: Input, afterName: number, name: Name): number {
  const bytes = input.bytes;
  const equals = skipSpace(bytes, afterName);
  if (bytes[equals] !== EQUALS)
    input.expected(`'=' and a value after the attribute name ${name.text}`, equals);
  const quote = skipSpace(bytes, equals + 1);
  if (bytes[quote] !== QUOTE && bytes[quote] !== APOSTROPHE) {
    input.expected(`a quote to open the value of ${name.text}`, quote);
  }
  return quote;
}
