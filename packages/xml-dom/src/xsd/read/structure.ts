/** Turns a parsed schema document into nodes, and checks it against the grammar. */
import { ELEMENT } from '../../syntax/kinds.js';
import { XML_URI } from '../../syntax/names.js';
import { FIRST_CHILD, NEXT, NONE } from '../../tree/columns.js';
import { firstAttribute, isCharacterData } from '../../tree/links.js';
import type { Store } from '../../tree/store.js';
import { XSD_URI } from '../components/names.js';
import { isBlank } from '../datatypes/white-space.js';
import { NO_DECLARATIONS, type Prefixes } from '../scopes.js';
import { listOf, namespaceLabel, quote } from '../wording.js';
import { raising } from '../schema-error.js';
import { type Rule, ruleNamed, type Slot } from './grammar.js';
import { type SchemaDocument, SchemaNode } from './schema-node.js';
import { needsNewerVersion, NEWER_ATTRIBUTES, NEWER_TAGS, VERSIONING_URI } from './version.js';

/** The attributes that have one type wherever they stand, and that nothing else checks. */
const ATTRIBUTE_TYPES = new Map([
  ['id', 'NCName'],
  ['name', 'NCName'],
  ['source', 'anyURI'],
  ['system', 'anyURI'],
  ['schemaLocation', 'anyURI'],
  ['targetNamespace', 'anyURI'],
]);

export class StructureReader {
  readonly #store: Store;
  readonly #document: SchemaDocument;
  readonly #maxNesting: number;
  readonly #ids = new Set<string>();

  constructor(store: Store, document: SchemaDocument, maxNesting: number) {
    this.#store = store;
    this.#document = document;
    this.#maxNesting = maxNesting;
  }

  read(root: number): SchemaNode {
    const prefixes = NO_DECLARATIONS.inside(this.#store, root);
    const { local, namespace } = this.#store.name(root);
    const node = new SchemaNode(local.text, this.#document, prefixes.scope, root);
    if (node.tag !== 'schema' || namespace.uri !== XSD_URI) {
      const found = `<${node.tag}> in ${namespaceLabel(namespace.uri ?? '')}`;
      node.fail('structure', `this is no schema: its root is ${found}, not <schema> in '${XSD_URI}'`);
    }
    this.#fill(node, root, ruleNamed('schema'), prefixes, 0);
    return node;
  }

  #fill(node: SchemaNode, row: number, rule: Rule, prefixes: Prefixes, depth: number): void {
    if (depth > this.#maxNesting)
      node.fail('limit', `the schema nests more than ${this.#maxNesting} deep`, raising('maxNesting'));
    this.#readAttributes(node, row, rule);
    if (node.tag === 'documentation' || node.tag === 'appinfo') return;

    const store = this.#store;
    const order = new ChildOrder(node, rule.slots);
    for (let inner = store.rows[row + FIRST_CHILD]; inner !== NONE; inner = store.rows[inner + NEXT]) {
      const kind = store.kind(inner);
      if (isCharacterData(kind) && !isBlank(store.value(inner)))
        node.fail('structure', `<${node.tag}> cannot hold the text ${quote(store.value(inner).trim())}`);
      if (kind !== ELEMENT) continue;
      const { local, namespace, text } = store.name(inner);
      const own = prefixes.inside(store, inner);
      const child = new SchemaNode(local.text, this.#document, own.scope, inner);
      if (namespace.uri !== XSD_URI)
        child.fail(
          'structure',
          `<${text}> is not in the namespace of XML Schema; it can stand only in <appinfo>`,
        );
      this.#fill(child, inner, ruleNamed(order.place(child)), own, depth + 1);
      if (child.tag !== 'annotation') node.children.push(child);
    }
    order.finish();
  }

  #readAttributes(node: SchemaNode, row: number, { attributes, required }: Rule): void {
    const store = this.#store;
    for (let each = firstAttribute(store, row); each !== NONE; each = store.rows[each + NEXT]) {
      const { text: name, local, namespace, declares } = store.name(each);
      if (declares !== null) continue;
      const value = store.value(each);
      if (namespace.uri === null && attributes.has(name)) {
        node.attributes.set(name, value);
        const type = ATTRIBUTE_TYPES.get(name);
        if (type !== undefined) node.checkValue(name, value, type);
      } else if (namespace.uri === null || namespace.uri === XSD_URI) {
        if (NEWER_ATTRIBUTES[node.tag]?.includes(name)) node.fail('version', needsNewerVersion(name));
        node.fail(
          'structure',
          `<${node.tag}> cannot have ${name} here; expected ${listOf([...attributes], 'or')}`,
        );
      } else if (namespace.uri === VERSIONING_URI && local.text === 'minVersion' && Number(value) > 1) {
        node.fail('version', needsNewerVersion(`${name}="${value}"`));
      } else if (namespace.uri === XML_URI && local.text === 'lang' && value !== '') {
        node.checkValue(name, value, 'language');
      }
    }
    for (const name of required)
      if (!node.has(name)) node.fail('structure', `<${node.tag}> needs the attribute ${name}`);
    const id = node.token('id');
    if (id === undefined) return;
    if (this.#ids.has(id)) node.fail('duplicate', `the id ${quote(id)} is used twice`);
    this.#ids.add(id);
  }
}

/** Follows one element's children through the slots of its rule. */
class ChildOrder {
  readonly #parent: SchemaNode;
  readonly #slots: readonly Slot[];
  /** The slot of the last child. */
  #current = -1;
  #lastTag = '';

  constructor(parent: SchemaNode, slots: readonly Slot[]) {
    this.#parent = parent;
    this.#slots = slots;
  }

  /** The name of the rule for the next child. */
  place(child: SchemaNode): string {
    const { tag } = child;
    const slots = this.#slots;
    const first = this.#current >= 0 && slots[this.#current].repeats ? this.#current : this.#current + 1;
    for (let index = first; index < slots.length; index++) {
      const rule = slots[index].rules.get(tag);
      if (rule === undefined) continue;
      this.#requireUpTo(index);
      this.#current = index;
      this.#lastTag = tag;
      return rule;
    }
    if (NEWER_TAGS.includes(tag)) child.fail('version', needsNewerVersion(`<${tag}>`));
    if (this.#parent.tag === 'all' && (tag === 'any' || tag === 'group'))
      child.fail('version', needsNewerVersion(`<${tag}> in an <all>`));
    const isKnown = slots.some(({ rules }) => rules.has(tag));
    const reason = isKnown ? `cannot come after <${this.#lastTag}>` : 'is not allowed';
    const expected = slots.length === 0 || isKnown ? '' : `; expected ${tagsOf(slots)}`;
    return child.fail('structure', `<${tag}> ${reason} in <${this.#parent.tag}>${expected}`);
  }

  finish(): void {
    this.#requireUpTo(this.#slots.length);
  }

  #requireUpTo(end: number): void {
    for (let index = this.#current + 1; index < end; index++) {
      const slot = this.#slots[index];
      if (slot.isRequired) this.#parent.fail('structure', `<${this.#parent.tag}> needs ${tagsOf([slot])}`);
    }
  }
}

function tagsOf(slots: readonly Slot[]): string {
  const tags = new Set(slots.flatMap(({ rules }) => [...rules.keys()]));
  return listOf(
    [...tags].map((tag) => `<${tag}>`),
    'or',
  );
}
