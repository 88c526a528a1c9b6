/** How messages name what a schema expects: with the document's own prefixes. */
import type { Leaf } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';

import type { Wildcard } from '../components/wildcard.js';
import type { Prefixes } from '../scopes.js';
import { isNearMiss, listOf, namespaceLabel } from '../wording.js';

function qualified({ namespace, local }: ExpandedName, prefixes: Prefixes, isElement: boolean): string {
  const prefix = prefixes.prefixFor(namespace, isElement);
  return prefix ? `${prefix}:${local}` : local;
}

export function elementLabel(name: ExpandedName, prefixes: Prefixes): string {
  return `<${qualified(name, prefixes, true)}>`;
}

export function attributeLabel(name: ExpandedName, prefixes: Prefixes): string {
  return qualified(name, prefixes, false);
}

export function wildcardLabel({ namespaces, isNegated }: Wildcard, noun: 'element' | 'attribute'): string {
  if (!isNegated)
    return `an ${noun} in ${listOf(namespaces.map(namespaceLabel), 'or') || 'no namespace at all'}`;
  if (namespaces.length === 0) return `any ${noun}`;
  const other = namespaces.find((namespace) => namespace !== '');
  return `an ${noun} in a namespace${other === undefined ? '' : ` other than '${other}'`}`;
}

/** The names that can be written for some leaves. An abstract element is there only if nothing can stand for it. */
export function namesOf(leaves: readonly Leaf[]): ExpandedName[] {
  const names: ExpandedName[] = [];
  for (const leaf of leaves) {
    if (leaf.kind === 'wildcard') continue;
    const concrete = leaf.substitutes.filter(({ isAbstract }) => !isAbstract);
    if (!leaf.isAbstract || concrete.length === 0) names.push(leaf.name);
    for (const { name } of concrete) names.push(name);
  }
  return names;
}

export function leafLabels(leaves: readonly Leaf[], prefixes: Prefixes): string[] {
  const wildcards = leaves.flatMap((leaf) =>
    leaf.kind === 'wildcard' ? wildcardLabel(leaf, 'element') : [],
  );
  return [...new Set([...namesOf(leaves).map((name) => elementLabel(name, prefixes)), ...wildcards])];
}

/** The name that was probably meant: the same in another namespace, or else one that differs by a slip. */
export function likelyName(written: ExpandedName, names: readonly ExpandedName[]): ExpandedName | undefined {
  const others = names.filter((name) => name !== written);
  return (
    others.find(({ local }) => local === written.local) ??
    others.find(({ local, namespace }) => namespace === written.namespace && isNearMiss(written.local, local))
  );
}

/** Completes a sentence about a name that is right but for its namespace. */
export function wrongNamespace(written: ExpandedName, meant: ExpandedName): string {
  return `is in ${namespaceLabel(written.namespace)}, but must be in ${namespaceLabel(meant.namespace)}`;
}
