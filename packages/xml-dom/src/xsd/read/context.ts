import type {
  AttributeDeclaration,
  Attributes,
  ComplexType,
  ElementDeclaration,
  IdentityConstraint,
  ModelGroup,
} from '../components/components.js';
import { NamePool } from '../components/names.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import { raising } from '../schema-error.js';
import type { Definitions } from './definitions.js';
import type { SchemaNode } from './schema-node.js';

export interface ReadingLimits {
  readonly maxNesting: number;
  readonly maxParticles: number;
}

/** What the readers of one schema share. Each definition is read once, when it is first needed. */
export class Context {
  readonly definitions: Definitions;
  readonly limits: ReadingLimits;
  readonly names = new NamePool();

  readonly simpleTypes = new Map<SchemaNode, SimpleType>();
  readonly complexTypes = new Map<SchemaNode, ComplexType>();
  /** The complex types that have been filled in. */
  readonly filledTypes = new Map<SchemaNode, ComplexType>();
  readonly elements = new Map<SchemaNode, ElementDeclaration>();
  readonly attributes = new Map<SchemaNode, AttributeDeclaration>();
  readonly attributeGroups = new Map<SchemaNode, Attributes>();
  readonly groups = new Map<SchemaNode, ModelGroup>();
  readonly constraints = new Map<SchemaNode, IdentityConstraint>();
  readonly nodesOfTypes = new Map<ComplexType, SchemaNode>();

  readonly #open = new Set<SchemaNode>();

  constructor(definitions: Definitions, limits: ReadingLimits) {
    this.definitions = definitions;
    this.limits = limits;
  }

  /** What `read` makes of a node, which is kept in `made`. A definition that needs itself is refused. */
  once<Component>(
    made: Map<SchemaNode, Component>,
    node: SchemaNode,
    read: (context: Context, node: SchemaNode) => Component,
  ): Component {
    const known = made.get(node);
    if (known !== undefined) return known;
    if (this.#open.has(node))
      node.fail('circular', `the ${node.tag} ${node.name} is defined in terms of itself`);
    const { maxNesting } = this.limits;
    if (this.#open.size > maxNesting)
      node.fail(
        'limit',
        `definitions build on each other more than ${maxNesting} deep`,
        raising('maxNesting'),
      );
    this.#open.add(node);
    const component = read(this, node);
    this.#open.delete(node);
    made.set(node, component);
    return component;
  }
}
