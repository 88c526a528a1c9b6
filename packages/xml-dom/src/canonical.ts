import { checkBoolean, checkString, isArray, optionsOrIndex, wrongType } from '@x/internal';
import { canonicalBytes } from './canonical/canonicalizer.js';
import { nodeOf, type XmlDocument } from './document.js';
import type { XmlNode } from './node.js';

/** The options of `canonicalize`. */
export interface CanonicalOptions {
  /** Exclusive XML Canonicalization, in which an element declares only the namespaces that it uses. Default: false. */
  exclusive?: boolean | undefined;
  /** Whether comments are kept. Default: false. */
  comments?: boolean | undefined;
  /** With `exclusive`: prefixes to declare even if unused, as a signature's `PrefixList` gives them. `'#default'` is the default namespace. */
  inclusivePrefixes?: readonly string[] | undefined;
}

/**
 * A document or a subtree in Canonical XML 1.0, as UTF-8. Documents that differ only in how they are spelled give the
 * same bytes.
 * @throws RangeError if there is no canonical form: a namespace URI is relative, or an entity's text is unknown.
 * @example
 * ```ts
 * import { parse } from '@x/xml-dom';
 * import { canonicalize } from '@x/xml-dom/canonical';
 *
 * const bytes = canonicalize(parse("<a y='2'  x='&#49;'/>"));
 * console.log(new TextDecoder().decode(bytes)); // => <a x="1" y="2"></a>
 * ```
 */
export function canonicalize(
  node: XmlNode | XmlDocument,
  options?: CanonicalOptions,
): Uint8Array<ArrayBuffer> {
  const { exclusive = false, comments = false, inclusivePrefixes = [] } = optionsOrIndex(options);
  checkBoolean('exclusive', exclusive);
  checkBoolean('comments', comments);
  if (!isArray(inclusivePrefixes))
    throw wrongType('inclusivePrefixes', 'an array of prefixes', inclusivePrefixes);
  if (inclusivePrefixes.length > 0 && !exclusive)
    throw new TypeError('inclusivePrefixes needs exclusive: true');
  const listed = new Set(
    inclusivePrefixes.map((it) => (checkString('a prefix', it) === '#default' || it === '' ? null : it)),
  );
  const { store, row } = nodeOf(node);
  return canonicalBytes(store, row, exclusive ? listed : null, comments);
}
