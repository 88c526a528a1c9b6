/** `{uri}local`: a name by its namespace, whatever prefix a document gives that. `{}local` is in no namespace. */
import { outOfRange } from '@x/internal';
import { isName } from './characters.js';
import type { Name } from './names.js';

export interface ExpandedName {
  /** `null` for no namespace. */
  readonly uri: string | null;
  /** `null` stands for `*`. */
  readonly local: string | null;
}

/**
 * `undefined` for a name that does not start with a brace.
 * @throws RangeError if it starts with one, but is not `{uri}local` or `{uri}*`.
 */
export function expandedName(text: string): ExpandedName | undefined {
  if (!text.startsWith('{')) return undefined;
  const close = text.lastIndexOf('}');
  const local = text.slice(close + 1);
  if (local !== '*' && !isName(local)) throw outOfRange("a name that starts with '{'", '{uri}local', text);
  return { uri: text.slice(1, close) || null, local: local === '*' ? null : local };
}

export function isNamed(name: Name, { uri, local }: ExpandedName): boolean {
  return (local === null || name.local.text === local) && name.namespace.uri === uri;
}
