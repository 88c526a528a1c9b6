import type { XmlError, XPathError } from '@x/xml-dom';

/** The library's options as its messages name them, and the flags that set them. */
const FLAGS: readonly (readonly [option: string, flag: string])[] = [
  ['in the `encoding` option', 'with --encoding'],
  ['in the `entities` option', 'with --entity NAME=TEXT'],
  ['pass `namespaces: false`', 'pass --no-namespaces'],
  ['raise limits.maxDepth', 'raise --max-depth'],
  ['raise limits.maxEntityExpansion', 'raise --max-entity-expansion'],
  ['raise limits.maxDocumentBytes', 'raise --max-document-bytes'],
  ['raise maxDepth', 'raise --max-xpath-depth'],
  ['in the namespaces option', 'with --ns PREFIX=URI'],
  [', and none was supplied', ''],
];

/** The reason for an error, with its remedy put as something to type. */
export function inTermsOfFlags({ code, reason }: XmlError | XPathError): string {
  if (code === 'unknown-variable') return `${reason}; give it one with --var NAME=TEXT`;
  return FLAGS.reduce((text, [option, flag]) => text.replace(option, flag), reason);
}
