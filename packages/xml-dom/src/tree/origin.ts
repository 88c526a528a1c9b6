import type { Encoding } from '@x/buffer';
import type { EntityTexts } from '../syntax/values.js';
import type { XmlWarning } from '../syntax/xml-error.js';

export interface AttributeDefault {
  readonly name: string;
  readonly value: string;
  readonly rawValue: string;
}

/** What the DTD says of one element's attributes. */
export interface AttributeDeclarations {
  /** By attribute name: CDATA, ID, NMTOKENS and so on. An enumeration counts as NMTOKEN. */
  readonly types: Map<string, string>;
  readonly defaults: AttributeDefault[];
}

/** What a DOCTYPE does to the elements under it. */
export interface DoctypeRules {
  /** By element name. */
  readonly attributes: ReadonlyMap<string, AttributeDeclarations>;
}

const NO_ENTITIES: EntityTexts = { textOf: () => undefined };
export const NO_WARNINGS: readonly XmlWarning[] = /* @__PURE__ */ Object.freeze([]);

/** What a tree's source needs in order to be read, and to be written back as it came. */
export class Origin {
  /** What the input was in before it became UTF-8: `null` for UTF-8 itself, `'text'` for a string. */
  encoding: Encoding | null | 'text' = 'text';
  /** A copy of an input in a legacy encoding, whose characters may have several spellings. */
  legacyBytes: Uint8Array | null = null;
  entities = NO_ENTITIES;
  /** The DOCTYPE in force. An edit may replace it. */
  doctype: DoctypeRules | null = null;
  /** Whether the source needs its DOCTYPE, or the `entities` option, to mean what it does. */
  needsDoctype = false;
  /** False once the DOCTYPE that the source was read under is not in the tree. */
  keepsDoctype = true;
  /** Whether the source is text that `fromObject` wrote, whose places would mean nothing to a user. */
  isGenerated = false;
  /** What `lenient` repaired. */
  warnings = NO_WARNINGS;
}
