/** The options that several commands share, and what they mean to the libraries. */
import type { OptionDefinitions, OptionValues } from '@x/argparser';
import { getEncoding } from '@x/buffer';
import { escapeText, unescapeText } from '@x/xml-dom';
import type { Query, Reading } from '../commands/request.js';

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

export const files = {
  variadic: true,
  optional: true,
  complete: 'file',
  description: "XML, plain or gzip; '-' or none for standard input",
} as const;

export const commonOptions = {
  jobs: {
    type: 'integer',
    short: 'j',
    min: 1,
    max: 256,
    default: 1,
    placeholder: 'n',
    description: 'Work on this many files at once',
  },
  encoding: {
    type: encodingLabel,
    placeholder: 'name',
    complete: 'none',
    description: 'Read the input in this encoding, whatever it declares',
  },
  entity: {
    type: entity,
    list: true,
    placeholder: 'name=text',
    complete: 'none',
    description: "Define an entity that the input does not declare, as in 'nbsp=&#160;'",
  },
  namespaces: { type: 'boolean', default: true, description: 'Require prefixes to be declared' },
  maxDepth: {
    type: 'integer',
    min: 0,
    default: 10_000,
    placeholder: 'n',
    description: 'How deep elements may nest',
  },
  maxEntityExpansion: {
    type: 'integer',
    min: 0,
    placeholder: 'n',
    description: 'How many characters entities may add; if not given, 4000000 and 10 for each byte read',
  },
  maxDocumentBytes: {
    type: 'integer',
    min: 0,
    max: 2_000_000_000,
    default: 2 ** 30,
    placeholder: 'n',
    description: 'How much of a document may be held at once',
  },
  color: {
    type: 'choice',
    choices: ['auto', 'always', 'never'],
    default: 'auto',
    preset: 'always',
    description: 'Colour messages; auto means on a terminal, unless NO_COLOR is set',
  },
  progress: { type: 'boolean', default: true, description: 'Show a bar during long work on a terminal' },
} as const satisfies OptionDefinitions;

export const queryOptions = {
  ns: {
    type: binding,
    short: 'N',
    list: true,
    placeholder: 'prefix=uri',
    complete: 'none',
    description: 'Bind a prefix for XPath',
  },
  defaultNs: {
    type: 'string',
    placeholder: 'uri',
    complete: 'none',
    description: "The namespace of XPath names without a prefix, or '' for none (default: the document's)",
  },
  var: {
    type: binding,
    list: true,
    placeholder: 'name=text',
    complete: 'none',
    description: 'Give $name a string value',
  },
  maxXpathDepth: {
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
  const { encoding, namespaces, maxDepth, maxEntityExpansion, maxDocumentBytes } = options;
  const entities = options.entity.length > 0 ? Object.fromEntries(options.entity) : undefined;
  return { encoding, namespaces, entities, limits: { maxDepth, maxEntityExpansion, maxDocumentBytes } };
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
