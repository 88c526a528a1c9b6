import { XML_URI } from '../../syntax/names.js';
import type { Position } from '../../syntax/xml-error.js';
import { XSD_URI } from '../components/names.js';
import { BUILT_IN } from '../datatypes/built-in.js';
import type { Method } from '../datatypes/simple-type.js';
import { isQName, NO_PREFIXES, type Scope, splitQName } from '../datatypes/strings.js';
import { faultIn } from '../datatypes/values.js';
import { collapse, words } from '../datatypes/white-space.js';
import { type Fail, type FaultDetails, SchemaError, type SchemaErrorCode } from '../schema-error.js';
import { listOf, quote } from '../wording.js';

/** One file of a schema. A file with no namespace of its own is read once for each namespace that includes it. */
export interface SchemaDocument {
  readonly location: string | undefined;
  /** `''` for none. */
  targetNamespace: string;
  /** Whether it took the target namespace of the file that includes it. */
  isChameleon: boolean;
  isElementQualified: boolean;
  isAttributeQualified: boolean;
  blockDefault: readonly Method[];
  finalDefault: readonly Method[];
  readonly imported: Set<string>;
  locate(row: number): Position;
}

/** An element of a schema document, without its annotations. Its methods read attributes, or say why they cannot. */
export class SchemaNode {
  readonly tag: string;
  readonly document: SchemaDocument;
  readonly scope: Scope;
  /** Those without a namespace. */
  readonly attributes = new Map<string, string>();
  readonly children: SchemaNode[] = [];
  readonly #row: number;

  constructor(tag: string, document: SchemaDocument, scope: Scope, row: number) {
    this.tag = tag;
    this.document = document;
    this.scope = scope;
    this.#row = row;
  }

  /** As `file:line:column`. */
  get place(): string {
    const { line, column } = this.document.locate(this.#row);
    return [this.document.location, line, column].filter((part) => part !== undefined).join(':');
  }

  get name(): string {
    return this.token('name') ?? '';
  }

  /** `fail`, for code that knows nothing of nodes. */
  get failure(): Fail {
    return (code, problem, details) => this.fail(code, problem, details);
  }

  fail(code: SchemaErrorCode, problem: string, details?: FaultDetails): never {
    const { location } = this.document;
    throw new SchemaError(code, problem, { ...this.document.locate(this.#row), location }, details);
  }

  /** The first child with one of these tags. */
  child(...tags: string[]): SchemaNode | undefined {
    return this.children.find(({ tag }) => tags.includes(tag));
  }

  has(attribute: string): boolean {
    return this.attributes.has(attribute);
  }

  token(attribute: string): string | undefined {
    const text = this.attributes.get(attribute);
    return text === undefined ? undefined : collapse(text);
  }

  /** An attribute of one of the built-in types. */
  typed(attribute: string, type: string): string | undefined {
    const text = this.token(attribute);
    if (text !== undefined) this.checkValue(attribute, text, type);
    return text;
  }

  checkValue(attribute: string, text: string, type: string): void {
    const fault = faultIn(BUILT_IN[type], text, NO_PREFIXES);
    if (fault !== null) this.fail('structure', `${attribute}: ${fault()}`);
  }

  flag(attribute: string): boolean {
    const text = this.typed(attribute, 'boolean');
    return text === 'true' || text === '1';
  }

  choice<Choice extends string>(attribute: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.token(attribute);
    return text === undefined ? undefined : this.#oneOf(attribute, text, choices);
  }

  /** `block`, `final` and their defaults. */
  methods(attribute: string, allowed: readonly Method[], fallback: readonly Method[]): readonly Method[] {
    const text = this.token(attribute);
    if (text === undefined) return fallback;
    return text === '#all' ? allowed : words(text).map((word) => this.#oneOf(attribute, word, allowed));
  }

  /** The namespace and local part of a qualified name that refers to a definition. */
  resolve(name: string): [namespace: string, local: string] {
    if (!isQName(name)) this.fail('structure', `${quote(name)} is not a qualified name`);
    const [prefix, local] = splitQName(name);
    const namespace =
      this.scope(prefix) ?? this.fail('reference', `the prefix of ${quote(name)} is not declared`);
    const { isChameleon, targetNamespace } = this.document;
    return [namespace === '' && isChameleon ? targetNamespace : namespace, local];
  }

  /** Whether the definitions of a namespace may be referred to from here. */
  sees(namespace: string): boolean {
    const { targetNamespace, imported } = this.document;
    return (
      namespace === targetNamespace ||
      namespace === XSD_URI ||
      namespace === XML_URI ||
      imported.has(namespace)
    );
  }

  /** Refuses the attributes and children named, which cannot go with the attribute `given`. */
  forbidBeside(given: string, ...names: string[]): void {
    if (!this.has(given)) return;
    for (const name of names) {
      const rival = this.has(name) ? name : this.child(name) && `a <${name}>`;
      if (rival) this.fail('structure', `<${this.tag}> cannot have both ${given} and ${rival}`);
    }
  }

  #oneOf<Choice extends string>(attribute: string, text: string, choices: readonly Choice[]): Choice {
    return (
      choices.find((choice) => choice === text) ??
      this.fail('structure', `${attribute}: ${quote(text)} is not allowed; expected ${listOf(choices, 'or')}`)
    );
  }
}
