/** Gathers a schema's documents by include, import and redefine. https://www.w3.org/TR/xmlschema-1/#composition */
import { messageOf } from '@x/internal';
import { XML_URI } from '../../syntax/names.js';
import { namespaceLabel, quote } from '../wording.js';
import { Definitions } from './definitions.js';
import { isUrl, resolveLocation } from './locations.js';
import type { SchemaDocument, SchemaNode } from './schema-node.js';
import { contentOf, type HeldFile, type Load } from './inputs.js';
import type { SchemaFiles } from './schema-files.js';
import { XML_NAMESPACE_SCHEMA } from './xml-namespace.js';

const COMPOSING_TAGS = ['include', 'import', 'redefine'];

export class DocumentSet {
  readonly #definitions = new Definitions();
  readonly #files: SchemaFiles;
  readonly #load: Load | undefined;
  /** The root of each document, with the documents that it includes or redefines. */
  readonly #included = new Map<SchemaNode, SchemaNode[]>();
  /** Each `<redefine>`, with the root of its file. */
  readonly #redefines = new Map<SchemaNode, SchemaNode>();
  readonly #loaded = new Map<string, HeldFile | undefined>();

  constructor(files: SchemaFiles, load: Load | undefined) {
    this.#files = files;
    this.#load = load;
  }

  /** The definitions in the given files and in all that they lead to. */
  gather(given: readonly HeldFile[]): Definitions {
    for (const file of given) {
      if (file.location !== undefined) this.#loaded.set(resolveLocation(file.location), file);
      this.#enter(this.#files.rootOf(file, ''));
    }
    // The map grows while it is read.
    for (const root of this.#included.keys()) this.#read(root);
    const roots = [...this.#included.keys()];
    if (!roots.some(({ document }) => document.targetNamespace === XML_URI))
      this.#read(this.#files.rootOf({ input: XML_NAMESPACE_SCHEMA, location: undefined }, ''));
    this.#applyRedefines();
    return this.#definitions;
  }

  #enter(root: SchemaNode): void {
    if (!this.#included.has(root)) this.#included.set(root, []);
  }

  #read(root: SchemaNode): void {
    for (const node of root.children) {
      if (!COMPOSING_TAGS.includes(node.tag)) this.#definitions.add(node);
      else if (node.tag === 'import') this.#import(node);
      else this.#include(node, root);
    }
  }

  #import(node: SchemaNode): void {
    const { document } = node;
    const namespace = node.typed('namespace', 'anyURI') ?? '';
    if (namespace === '' && node.has('namespace'))
      node.fail('structure', 'to import what has no namespace, leave out the attribute namespace');
    if (namespace === (document.isChameleon ? '' : document.targetNamespace))
      node.fail('structure', `a file for ${namespaceLabel(namespace)} cannot import that too; use <include>`);
    document.imported.add(namespace);
    this.#follow(node, namespace, '');
  }

  #include(node: SchemaNode, root: SchemaNode): void {
    const { targetNamespace } = node.document;
    const target = this.#follow(node, targetNamespace, targetNamespace);
    if (target !== undefined) this.#included.get(root)?.push(target);
    if (node.children.length === 0) return;
    const file = quote(node.token('schemaLocation') ?? '');
    this.#redefines.set(
      node,
      target ?? node.fail('load', `${file} was not loaded, so it cannot be redefined`),
    );
  }

  /** The root of the file that a node names, which must be for `namespace`. A file without one takes `adopted`. */
  #follow(node: SchemaNode, namespace: string, adopted: string): SchemaNode | undefined {
    const reference = node.token('schemaLocation');
    if (reference === undefined || (namespace === XML_URI && isUrl(reference))) return undefined;
    const location = resolveLocation(reference, node.document.location);
    if (!this.#loaded.has(location)) this.#loaded.set(location, this.#fetch(node, location, namespace));
    const file = this.#loaded.get(location);
    if (file === undefined) {
      this.#definitions.unloaded.set(namespace, location);
      return undefined;
    }
    const root = this.#files.rootOf(file, adopted);
    const found = root.document.targetNamespace;
    if (found !== namespace)
      node.fail(
        'reference',
        `${quote(location)} is for ${namespaceLabel(found)}, not for ${namespaceLabel(namespace)}`,
      );
    this.#enter(root);
    return root;
  }

  #fetch(node: SchemaNode, location: string, namespace: string): HeldFile | undefined {
    let input: unknown;
    try {
      input = this.#load?.(location, namespace === '' ? undefined : namespace);
    } catch (cause) {
      node.fail('load', `cannot load ${quote(location)}: ${messageOf(cause)}`, { cause });
    }
    if (input === undefined || input === null) return undefined;
    return { input: contentOf('the result of load', input), location };
  }

  /** A file's own redefinitions come before those that others make of it. */
  #applyRedefines(): void {
    const pending = [...this.#redefines].map(([node, target]) => ({
      node,
      files: this.#reachedFrom(target),
    }));
    for (const { node, files } of pending.sort((a, b) => a.files.size - b.files.size)) {
      for (const child of node.children) this.#definitions.redefine(child, files);
    }
  }

  #reachedFrom(start: SchemaNode): Set<SchemaDocument> {
    const roots = new Set([start]);
    for (const root of roots) for (const next of this.#included.get(root) ?? []) roots.add(next);
    return new Set([...roots].map(({ document }) => document));
  }
}
