/** The options that several commands share, and what they mean to the libraries. */
import { type OptionDefinitions, type OptionValues, UsageError } from '@x/argparser';
import { getEncoding } from '@x/buffer';
import { check, escapeText, type Tolerance, unescapeText } from '@x/xml-dom';
import { type Reading, STANDARD_INPUT } from '../io/input.js';
import type { Query } from '../query/scope.js';

/** Splits `NAME=VALUE` at the first `=`. */
function binding(text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  if (at < 1) throw new RangeError("expected a name, '=' and a value");
  const name = text.slice(0, at);
  // It is easy to type a name with the signs that go round it where it is used.
  const stray = /[\s$&;]|^xmlns:|:$/.exec(name);
  if (stray) throw new RangeError(`write the name without '${stray[0]}'`);
  return [name, text.slice(at + 1)];
}

/** Character references are replaced, since most entities stand for something that is hard to type. */
function entity(text: string): [name: string, value: string] {
  const [name, value] = binding(text);
  // This refuses a character that XML does not allow.
  escapeText(value);
  return [name, value.replace(/&#(?:\d+|x[\da-fA-F]+);/g, (reference) => unescapeText(reference))];
}

function encodingLabel(label: string): string {
  getEncoding(label);
  return label;
}

function tolerances(text: string): true | Tolerance[] {
  if (text === 'all') return true;
  // The library refuses the names that it does not know, and lists those that it does.
  const lenient = text.split(',') as Tolerance[];
  check('<any/>', { lenient });
  return lenient;
}

const USUAL_ENCODINGS =
  'utf-8 utf-16le utf-16be iso-8859-1 iso-8859-15 windows-1250 windows-1251 windows-1252 koi8-r shift_jis euc-jp euc-kr gbk gb18030 big5';

export const xpath = { complete: 'none', description: 'An XPath 1.0 expression' } as const;

export const inPlace = {
  type: 'boolean',
  short: 'i',
  description: 'Replace each file, atomically, and print nothing',
} as const;

export function checkInPlace(options: { inPlace: boolean }, paths: string[]): void {
  if (options.inPlace && (paths.length === 0 || paths.includes(STANDARD_INPUT))) {
    throw new UsageError('conflict', '--in-place needs files; it cannot replace standard input');
  }
}

export const files = {
  variadic: true,
  optional: true,
  complete: 'file',
  description: "XML, plain or gzip; '-' or none for standard input",
} as const;

export const commonOptions = {
  jobs: {
    group: 'Running',
    type: 'integer',
    short: 'j',
    min: 1,
    max: 256,
    default: 1,
    placeholder: 'n',
    description: 'Work on this many files at once',
  },
  encoding: {
    group: 'Input',
    type: encodingLabel,
    placeholder: 'name',
    complete: () => USUAL_ENCODINGS.split(' '),
    description: 'Read the input in this encoding, whatever it declares',
  },
  entity: {
    group: 'Input',
    type: entity,
    list: true,
    placeholder: 'name=text',
    complete: 'none',
    description: "Define an entity that the input does not declare, as in 'nbsp=&#160;'",
  },
  htmlEntities: { group: 'Input', type: 'boolean', description: "Define all of HTML's entities" },
  lenient: {
    group: 'Input',
    type: tolerances,
    preset: 'all',
    placeholder: 'faults',
    complete: 'none',
    description: 'Repair common faults, or just those listed, with a warning for each',
  },
  namespaces: {
    group: 'Input',
    type: 'boolean',
    default: true,
    description: 'Require prefixes to be declared',
  },
  maxDepth: {
    group: 'Limits',
    type: 'integer',
    min: 0,
    default: 10_000,
    placeholder: 'n',
    description: 'How deep elements may nest',
  },
  maxEntityExpansion: {
    group: 'Limits',
    type: 'integer',
    min: 0,
    placeholder: 'n',
    description: 'How many characters entities may add; if not given, 4000000 and 10 for each byte read',
  },
  maxDocumentBytes: {
    group: 'Limits',
    type: 'integer',
    min: 0,
    max: 2_000_000_000,
    default: 2 ** 30,
    placeholder: 'n',
    description: 'How much of a document may be held at once',
  },
  color: {
    group: 'Running',
    type: 'choice',
    choices: ['auto', 'always', 'never'],
    default: 'auto',
    preset: 'always',
    description: 'Colour messages; auto means on a terminal, unless NO_COLOR is set',
  },
  progress: {
    group: 'Running',
    type: 'boolean',
    default: true,
    description: 'Show a bar during long work on a terminal',
  },
} as const satisfies OptionDefinitions;

export const queryOptions = {
  ns: {
    group: 'XPath',
    type: binding,
    short: 'N',
    list: true,
    placeholder: 'prefix=uri',
    complete: 'none',
    description: 'Bind a prefix for XPath',
  },
  defaultNs: {
    group: 'XPath',
    type: 'string',
    placeholder: 'uri',
    complete: 'none',
    description: "The namespace of XPath names without a prefix, or '' for none (default: the document's)",
  },
  var: {
    group: 'XPath',
    type: binding,
    list: true,
    placeholder: 'name=text',
    complete: 'none',
    description: 'Give $name a string value',
  },
  maxXpathDepth: {
    group: 'Limits',
    type: 'integer',
    min: 0,
    default: 50,
    placeholder: 'n',
    description: 'How deep an expression may nest',
  },
} as const satisfies OptionDefinitions;

export const eachOption = {
  each: {
    type: 'string',
    short: 'e',
    placeholder: 'name',
    complete: 'none',
    description: 'Stream the input, and work on each element of this name or path in turn',
  },
} as const satisfies OptionDefinitions;

export type CommonValues = OptionValues<typeof commonOptions>;

export function readingFrom(options: CommonValues): Reading {
  const { encoding, namespaces, lenient, htmlEntities, maxDepth, maxEntityExpansion, maxDocumentBytes } =
    options;
  const entities = options.entity.length > 0 ? Object.fromEntries(options.entity) : undefined;
  return {
    encoding,
    namespaces,
    lenient,
    entities,
    htmlEntities,
    limits: { maxDepth, maxEntityExpansion, maxDocumentBytes },
  };
}

export function queryFrom(xpath: string, options: OptionValues<typeof queryOptions>): Query {
  return {
    xpath,
    options: {
      namespaces: Object.fromEntries(options.ns),
      defaultNamespace: options.defaultNs ?? true,
      variables: Object.fromEntries(options.var),
      maxDepth: options.maxXpathDepth,
    },
  };
}
