/** The two string classes: RFC 8264, section 4. */
import { requireString } from '../text/code-points.js';
import { errorIn, type Fault, prohibitedAt, unassignedAt } from '../text/fault.js';
import { FlagCache } from '../text/flag-cache.js';
import { ContextRules } from '../rules/context-rules.js';
import { CONTEXTUAL, derivedProperty, DISALLOWED, FREE_PVAL, UNASSIGNED } from './derived-property.js';

/** A set of characters that PRECIS allows, without the mapping that a profile adds. */
export interface StringClass {
  /**
   * Returns the text unchanged if the class allows each of its characters where it stands. It may be empty.
   * @throws StringPrepError otherwise.
   */
  readonly enforce: (text: string) => string;
}

let cache: FlagCache | undefined;

function findFault(text: string, disallowed: number): Fault | undefined {
  const properties = (cache ??= new FlagCache(derivedProperty));
  const found = properties.union(text);
  if (found & UNASSIGNED) return unassignedAt(properties.find(text, UNASSIGNED));
  if (found & disallowed) return prohibitedAt(properties.find(text, disallowed));
  if (!(found & CONTEXTUAL)) return undefined;

  const rules = new ContextRules(text);
  let index = properties.find(text, CONTEXTUAL);
  while (index < text.length) {
    if (!rules.allows(index))
      return { code: 'context', reason: 'Character not allowed in this context', index };
    index = properties.find(text, CONTEXTUAL, index + 1);
  }
  return undefined;
}

/** @internal */
export function findIdentifierFault(text: string): Fault | undefined {
  return findFault(text, DISALLOWED | FREE_PVAL);
}

/** @internal */
export function findFreeformFault(text: string): Fault | undefined {
  return findFault(text, DISALLOWED);
}

function enforce(text: string, check: (text: string) => Fault | undefined): string {
  requireString(text);
  const fault = check(text);
  if (fault) throw errorIn(text, fault);
  return text;
}

/** Letters, digits and printable ASCII, without spaces or compatibility characters. */
export const identifierClass: StringClass = { enforce: (text) => enforce(text, findIdentifierFault) };

/** What `identifierClass` allows, and spaces, symbols, punctuation and compatibility characters. */
export const freeformClass: StringClass = { enforce: (text) => enforce(text, findFreeformFault) };
