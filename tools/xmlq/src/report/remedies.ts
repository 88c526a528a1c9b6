/** The libraries say which option would cure an error. Here that becomes something to type. */
import type { Remedy } from '@x/buffer';

const ADVICE: Readonly<Record<string, string | undefined>> = {
  encoding: 'if the document is in another encoding, such as windows-1252, name it with --encoding',
  entities:
    'write the character itself, declare the entity in a DOCTYPE, or give its text with --entity NAME=TEXT or --html-entities',
  namespaces: 'pass --no-namespaces to read names as they are written',
  'limits.maxDepth': 'raise --max-depth to read them',
  'limits.maxEntityExpansion': 'raise --max-entity-expansion if the document is trusted',
  'limits.maxDocumentBytes': 'raise --max-document-bytes to allow it',
};

/** XPath's options have names of their own. There is no flag for its `functions`. */
const XPATH_ADVICE: Readonly<Record<string, string | undefined>> = {
  maxDepth: 'raise --max-xpath-depth to allow it',
  namespaces: 'bind it with --ns PREFIX=URI',
  variables: 'give it one with --var NAME=TEXT',
};

/** What the errors of all the libraries have in common. */
export interface Curable extends Error {
  readonly reason?: string;
  readonly problem?: string;
  readonly remedy?: Remedy;
  readonly tolerance?: string;
}

/** The reason for an error, without its place, and with the flags that would cure it. */
export function inTermsOfFlags({
  name,
  message,
  reason = message,
  problem = reason,
  remedy,
  tolerance,
}: Curable): string {
  const advice =
    remedy?.action === 'install'
      ? remedy.text
      : (name === 'XPathError' ? XPATH_ADVICE : ADVICE)[remedy?.option ?? ''];
  const condition = tolerance === 'leading-content' ? 'if XML follows, ' : '';
  return [problem, advice, tolerance && `${condition}--lenient=${tolerance} lets it through`]
    .filter(Boolean)
    .join('; ');
}
