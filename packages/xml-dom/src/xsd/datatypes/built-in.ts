/** https://www.w3.org/TR/xmlschema-2/#built-in-datatypes */
import { isName } from '../../syntax/characters.js';
import { isInteger } from './numbers.js';
import { PRIMITIVES, STRING } from './primitives.js';
import { ANY_SIMPLE_TYPE, derive, type Facets, listType, type SimpleType } from './simple-type.js';
import { isLanguage, isNameToken, isNcName } from './strings.js';

function defineAll(): Record<string, SimpleType> {
  const types: Record<string, SimpleType> = { anySimpleType: ANY_SIMPLE_TYPE };
  const define = (
    name: string,
    base: string,
    changes: Partial<SimpleType>,
    facets?: Partial<Facets>,
  ): void => {
    types[name] = derive(types[base], { name, ...changes }, facets);
  };
  const written = (name: string, base: string, description: string, accepts: typeof isName): void =>
    define(name, base, { syntax: { description, accepts } });
  const ranged = (name: string, base: string, min: bigint | null, max: bigint | null): void => {
    const lower = min === null ? [] : [{ facet: 'minInclusive', value: String(min) } as const];
    const upper = max === null ? [] : [{ facet: 'maxInclusive', value: String(max) } as const];
    define(name, base, {}, { bounds: [...lower, ...upper] });
  };

  for (const primitive of PRIMITIVES) {
    const whiteSpace = primitive === STRING ? 'preserve' : 'collapse';
    define(primitive.name, 'anySimpleType', { primitive, syntax: primitive }, { whiteSpace });
  }

  define('normalizedString', 'string', {}, { whiteSpace: 'replace' });
  define('token', 'normalizedString', {}, { whiteSpace: 'collapse' });
  written('language', 'token', 'a language code (such as en or en-GB)', isLanguage);
  written('NMTOKEN', 'token', "a name token (letters, digits, '.', '-', '_' and ':')", isNameToken);
  written('Name', 'token', "an XML name (a letter or '_' first, and no spaces)", isName);
  written('NCName', 'Name', "an XML name (a letter or '_' first, and no spaces or colons)", isNcName);
  for (const role of ['ID', 'IDREF', 'ENTITY'] as const) define(role, 'NCName', { role });
  for (const [name, item] of Object.entries({ NMTOKENS: 'NMTOKEN', IDREFS: 'IDREF', ENTITIES: 'ENTITY' }))
    types[name] = derive(listType(types[item]), { name }, { minLength: 1 });

  const whole = { description: 'an integer', accepts: isInteger };
  define('integer', 'decimal', { syntax: whole }, { fractionDigits: 0, fixed: ['fractionDigits'] });
  ranged('nonPositiveInteger', 'integer', null, 0n);
  ranged('negativeInteger', 'nonPositiveInteger', null, -1n);
  ranged('nonNegativeInteger', 'integer', 0n, null);
  ranged('positiveInteger', 'nonNegativeInteger', 1n, null);
  let [signed, unsigned] = ['integer', 'nonNegativeInteger'];
  for (const [size, bits] of Object.entries({ Long: 64n, Int: 32n, Short: 16n, Byte: 8n })) {
    ranged(size.toLowerCase(), signed, -(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);
    ranged(`unsigned${size}`, unsigned, 0n, (1n << bits) - 1n);
    [signed, unsigned] = [size.toLowerCase(), `unsigned${size}`];
  }
  return types;
}

/** By local name. */
export const BUILT_IN: Readonly<Record<string, SimpleType>> = defineAll();
