/** The named definitions of all a schema's documents, and the references between them. */

import type { Remedy } from '@x/buffer';
import { XSD_URI } from '../components/names.js';
import { nameKey } from '../datatypes/strings.js';
import { namespaceLabel, quote } from '../wording.js';
import type { SchemaNode } from './schema-node.js';
import { needsNewerVersion, NEWER_TYPES } from './version.js';

/** The kinds of definition that have names of their own. https://www.w3.org/TR/xmlschema-1/#concepts-nameSymbolSpaces */
export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation';

const LOAD_THE_FILE: Remedy = { action: 'set', option: 'load', text: 'give it through the `load` option' };

function spaceOf({ tag }: SchemaNode): string {
  return tag.endsWith('Type') ? 'type' : tag;
}

function keyOf(node: SchemaNode): string {
  return spaceOf(node) + nameKey(node.document.targetNamespace, node.name);
}

/** The references to groups or attribute groups below a node, but for those in an element's own type. */
function referencesIn(node: SchemaNode, tag: string): SchemaNode[] {
  return node.children.flatMap((child) =>
    child.tag === tag ? [child] : child.tag === 'element' ? [] : referencesIn(child, tag),
  );
}

export class Definitions {
  /** By namespace, the files that `load` did not give. */
  readonly unloaded = new Map<string, string>();
  /** The groups that must restrict the ones they redefine, with those. */
  readonly restrictions = new Map<SchemaNode, SchemaNode>();
  readonly #byKey = new Map<string, SchemaNode>();
  /** For a redefinition's reference to its own name, what it redefines. */
  readonly #originals = new Map<SchemaNode, SchemaNode>();

  /** For each redefinition, the files that it redefines. */
  readonly #redefinedFiles = new Map<SchemaNode, ReadonlySet<SchemaNode['document']>>();

  /** All but those that have been redefined. */
  get all(): Iterable<SchemaNode> {
    return this.#byKey.values();
  }

  add(node: SchemaNode): void {
    const earlier = this.#byKey.get(keyOf(node));
    if (earlier)
      node.fail('duplicate', `the ${spaceOf(node)} ${node.name} is already defined, at ${earlier.place}`);
    this.#byKey.set(keyOf(node), node);
  }

  find(space: Space, namespace: string, local: string): SchemaNode | undefined {
    return this.#byKey.get(space + nameKey(namespace, local));
  }

  /** The definition that `name`, which is written in `referrer`, stands for. */
  referredTo(referrer: SchemaNode, space: Space, name: string): SchemaNode {
    const [namespace, local] = referrer.resolve(name);
    const found = this.#originals.get(referrer) ?? this.find(space, namespace, local);
    if (found && referrer.sees(namespace)) return found;
    if (space === 'type' && namespace === XSD_URI && NEWER_TYPES.includes(local))
      referrer.fail('version', needsNewerVersion(`the type ${local}`));
    const where = namespaceLabel(namespace);
    if (found) referrer.fail('reference', `${quote(name)} is in ${where}, which this file does not import`);
    const remedy = this.unloaded.has(namespace) ? LOAD_THE_FILE : undefined;
    return referrer.fail(
      'reference',
      `no ${space} ${local} is defined in ${where}${this.#hint(space, namespace, local)}`,
      { remedy },
    );
  }

  /** Puts a child of `<redefine>` in the place of its namesake. https://www.w3.org/TR/xmlschema-1/#src-redefine */
  redefine(node: SchemaNode, redefinedFiles: ReadonlySet<SchemaNode['document']>): void {
    const { tag, name, document } = node;
    const original = this.#byKey.get(keyOf(node));
    if (original?.tag !== tag) return node.fail('reference', `the redefined file has no ${tag} ${name}`);
    if (original.document === document || !redefinedFiles.has(original.document))
      node.fail('duplicate', `the ${tag} ${name} is already defined, at ${original.place}`);
    if (this.#redefinedFiles.get(original)?.has(document))
      node.fail('circular', `the ${tag} ${name} is redefined in a circle, here and at ${original.place}`);
    this.#redefinedFiles.set(node, redefinedFiles);
    this.#byKey.set(keyOf(node), node);

    const isType = spaceOf(node) === 'type';
    const derivations = tag === 'simpleType' ? node.children : (node.children.at(0)?.children ?? []);
    const references = (isType ? derivations : referencesIn(node, tag)).filter((each) => {
      const reference = each.token(isType ? 'base' : 'ref');
      return reference !== undefined && spaceOf(node) + nameKey(...each.resolve(reference)) === keyOf(node);
    });
    if (references.length > 1)
      references[1].fail('derivation', `a redefined ${tag} can refer to itself only once`);
    if (references.length === 0) {
      if (isType) node.fail('derivation', `a redefined type must have itself, ${name}, as its base`);
      this.restrictions.set(node, original);
      return;
    }
    const [reference] = references;
    if (['minOccurs', 'maxOccurs'].some((bound) => Number(reference.token(bound) ?? 1) !== 1))
      reference.fail('derivation', "a redefined group's reference to itself must occur exactly once");
    this.#originals.set(reference, original);
  }

  #hint(space: Space, namespace: string, local: string): string {
    const file = this.unloaded.get(namespace);
    if (file !== undefined) return `; ${quote(file)} was not loaded`;
    const namesake = [...this.all].find((node) => spaceOf(node) === space && node.name === local);
    return namesake ? `; there is one in ${namespaceLabel(namesake.document.targetNamespace)}` : '';
  }
}
