import { parse, type ParsedDocument } from '../../document.js';
import type { ParseOptions } from '../../parse/options.js';
import { XmlError } from '../../syntax/xml-error.js';
import { START } from '../../tree/columns.js';
import { SchemaError } from '../schema-error.js';
import type { HeldFile } from './inputs.js';
import type { SchemaDocument, SchemaNode } from './schema-node.js';
import { StructureReader } from './structure.js';

interface Parsed {
  readonly file: HeldFile;
  readonly xml: ParsedDocument;
  /** By target namespace. */
  readonly roots: Map<string, SchemaNode>;
}

const FORMS = ['qualified', 'unqualified'];

function areEqual(a: Uint8Array | string, b: Uint8Array | string): boolean {
  if (a === b) return true;
  if (typeof a === 'string' || typeof b === 'string' || a.length !== b.length) return false;
  return a.every((byte, index) => byte === b[index]);
}

/** Parses each file once. Packages of schemas often hold one file in several folders, so equal files count as one. */
export class SchemaFiles {
  readonly #parsed: Parsed[] = [];
  readonly #options: ParseOptions;
  readonly #maxNesting: number;

  constructor(options: ParseOptions, maxNesting: number) {
    this.#options = options;
    this.#maxNesting = maxNesting;
  }

  /** The `<schema>` of a file. If it has no target namespace, it takes `adopted`. */
  rootOf(file: HeldFile, adopted: string): SchemaNode {
    const parsed = this.#parsed.find((each) => this.#isSame(each, file)) ?? this.#parse(file);
    const namespace = parsed.xml.root.attr('targetNamespace') ?? adopted;
    const root = parsed.roots.get(namespace) ?? this.#read(parsed, adopted);
    parsed.roots.set(namespace, root);
    return root;
  }

  /** Gives back the storage of the files. Their nodes can no longer tell their places. */
  close(): void {
    for (const { xml } of this.#parsed) xml.close();
  }

  /** Equal files in different folders still differ if they include others, which may not be equal. */
  #isSame({ file: known, roots }: Parsed, file: HeldFile): boolean {
    if (!areEqual(known.input, file.input)) return false;
    if (known.location === undefined || known.location === file.location) return true;
    const [root] = roots.values();
    return root.has('targetNamespace') || root.child('include', 'redefine') === undefined;
  }

  #parse(file: HeldFile): Parsed {
    try {
      const parsed = { file, xml: parse(file.input, this.#options), roots: new Map<string, SchemaNode>() };
      this.#parsed.push(parsed);
      return parsed;
    } catch (cause) {
      if (!(cause instanceof XmlError)) throw cause;
      const { line, column, reason, problem = reason, remedy } = cause;
      throw new SchemaError(
        cause.code === 'limit' ? 'limit' : 'syntax',
        problem,
        { location: file.location, line, column },
        { cause, remedy },
      );
    }
  }

  #read({ file, xml }: Parsed, adopted: string): SchemaNode {
    const { store, row } = xml.root;
    const document: SchemaDocument = {
      location: file.location,
      targetNamespace: '',
      isChameleon: false,
      isElementQualified: false,
      isAttributeQualified: false,
      blockDefault: [],
      finalDefault: [],
      imported: new Set(),
      locate: (node) => store.source.locate(store.rows[node + START]),
    };
    const root = new StructureReader(store, document, this.#maxNesting).read(row);
    const own = root.token('targetNamespace');
    if (own === '') root.fail('structure', 'for no namespace, leave out the attribute targetNamespace');
    document.targetNamespace = own ?? adopted;
    document.isChameleon = own === undefined && adopted !== '';
    document.isElementQualified = root.choice('elementFormDefault', FORMS) === 'qualified';
    document.isAttributeQualified = root.choice('attributeFormDefault', FORMS) === 'qualified';
    document.blockDefault = root.methods('blockDefault', ['extension', 'restriction', 'substitution'], []);
    document.finalDefault = root.methods('finalDefault', ['extension', 'restriction', 'list', 'union'], []);
    return root;
  }
}
