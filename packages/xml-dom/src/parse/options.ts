import type { Encoding } from '@x/buffer';
import { checkObject, optionsOrIndex } from '@x/internal';
import type { Tolerance } from '../syntax/tolerance.js';
import type { XmlWarning } from '../syntax/xml-error.js';
import { type Leniency, leniencyFrom } from './leniency.js';

/** Past one of these, parsing stops with an XmlError whose code is `'limit'`. */
export interface Limits {
  /** How deep elements may nest. Default: 10,000. */
  maxDepth?: number | undefined;
  /**
   * How many characters declared entities and attribute defaults may add to the document.
   * Default: 4,000,000, and ten more for each byte read so far.
   */
  maxEntityExpansion?: number | undefined;
  /** The size of the document as UTF-8; of a stream, the part held at once. Default: 1 GiB. At most 2,000,000,000. */
  maxDocumentBytes?: number | undefined;
  /** How many warnings of each code `lenient` gives. Past this, repairs go on unreported. Default: 100. At least 1. */
  maxWarnings?: number | undefined;
}

/** How to read a document. Every function that reads XML takes these. */
export interface ParseOptions {
  /** When false, prefixes need no declaration and a colon is part of the local name. Default: true. */
  namespaces?: boolean | undefined;
  /** The encoding of byte input, whatever its declaration says. Only a byte order mark overrules it. */
  encoding?: string | Encoding | undefined;
  /** The text of entities that the document uses but does not declare: `{ nbsp: '\u00a0' }`. Never read as markup. */
  entities?: Readonly<Record<string, string>> | undefined;
  /** Repairs these kinds of fault, or with `true` every kind that can be repaired, and warns. Default: false. */
  lenient?: boolean | readonly Tolerance[] | undefined;
  /** Is told of each repair, in document order. A document also keeps them, as `warnings`. */
  onWarning?: ((warning: XmlWarning) => void) | undefined;
  limits?: Limits | undefined;
}

/** Options, checked and with their defaults. */
export interface Settings {
  readonly namespaces: boolean;
  readonly encoding: string | Encoding | undefined;
  readonly entities: Readonly<Record<string, string>> | undefined;
  readonly maxDepth: number;
  /** `undefined` for the default, which grows with the input. */
  readonly maxEntityExpansion: number | undefined;
  readonly maxDocumentBytes: number;
  /** `null` for a strict scan. */
  readonly leniency: Leniency | null;
}

/** Offsets are 32-bit integers. */
const LARGEST_DOCUMENT = 2_000_000_000;

function checkLimit(limits: Limits, name: keyof Limits): number | undefined {
  const value = limits[name];
  if (value === undefined || value === Infinity || (Number.isInteger(value) && value >= 0)) return value;
  throw new RangeError(`limits.${name} must be a whole number from 0 up, or Infinity; got ${String(value)}`);
}

const DEFAULTS: Settings = {
  namespaces: true,
  encoding: undefined,
  entities: undefined,
  maxDepth: 10_000,
  maxEntityExpansion: undefined,
  maxDocumentBytes: 2 ** 30,
  leniency: null,
};

export function settingsFrom(options: ParseOptions | undefined): Settings {
  return options === undefined ? DEFAULTS : checkedSettings(options);
}

function checkedSettings(options: ParseOptions): Settings {
  const { namespaces = true, encoding, entities, lenient, onWarning, limits = {} } = optionsOrIndex(options);
  checkObject('limits', limits);
  const maxDocumentBytes = checkLimit(limits, 'maxDocumentBytes') ?? DEFAULTS.maxDocumentBytes;
  if (maxDocumentBytes > LARGEST_DOCUMENT) {
    throw new RangeError(
      `limits.maxDocumentBytes must be at most ${LARGEST_DOCUMENT}; got ${maxDocumentBytes}`,
    );
  }
  return {
    namespaces,
    encoding,
    entities,
    maxDepth: checkLimit(limits, 'maxDepth') ?? DEFAULTS.maxDepth,
    maxEntityExpansion: checkLimit(limits, 'maxEntityExpansion'),
    maxDocumentBytes,
    leniency: lenient ? leniencyFrom(lenient, onWarning, checkLimit(limits, 'maxWarnings')) : null,
  };
}
