/** A field of `--printf` or a column of `--csv`: an expression, which `?? TEXT` may follow to give it a default. */
import type { XmlNode } from '@x/xml-dom';
import type { Expression } from './expression.js';
import type { Match } from './match.js';

export interface Field {
  /** The first thing found from a match or, if that is not a node, from its context. */
  find(match: Match, context: XmlNode): Match | undefined;
  readonly fallback: string | undefined;
}

/** XPath has no `?` but in its quoted strings. */
const WITH_DEFAULT = /^((?:[^"'?]|"[^"]*"|'[^']*')*)\?\?(.*)$/s;

export function compileField(text: string, compile: (xpath: string) => Expression): Field {
  const parts = WITH_DEFAULT.exec(text);
  const expression = compile(parts?.[1] ?? text);
  return {
    find: (match, context) => expression.matches(typeof match === 'object' ? match : context).at(0),
    fallback: parts?.[2].trim().replace(/^(["'])(.*)\1$/s, '$2'),
  };
}
