/** Reads all the definitions of a schema, and then checks what needs them all. */
import { checkUnambiguous } from '../check/ambiguity.js';
import { objectionToParticle } from '../check/particle-restriction.js';
import { checkRestriction, objectionToAttributes } from '../check/restriction.js';
import { joinSubstitutionGroups } from '../check/substitution.js';
import { checkValueConstraint } from '../check/value-constraints.js';
import type {
  AttributeDeclaration,
  Components,
  ElementDeclaration,
  Particle,
  Type,
} from '../components/components.js';
import { type ExpandedName, XSD_URI } from '../components/names.js';
import { ANY_TYPE } from '../components/types.js';
import { BUILT_IN } from '../datatypes/built-in.js';
import { nameKey } from '../datatypes/strings.js';
import { attributeGroupAt, globalAttributeAt } from './attributes.js';
import { fillType } from './complex-types.js';
import { Context, type ReadingLimits } from './context.js';
import type { Definitions } from './definitions.js';
import { globalElementAt } from './elements.js';
import { linkConstraints } from './identity.js';
import { groupAt } from './particles.js';
import type { SchemaNode } from './schema-node.js';
import { builtInType, typeAt } from './types.js';

export function readSchema(definitions: Definitions, limits: ReadingLimits): Components {
  const context = new Context(definitions, limits);
  const globals = readGlobals(context);
  for (const original of definitions.restrictions.values()) readGroup(context, original);
  // Filling a type in may declare more, which the loop then reaches.
  for (const type of context.complexTypes.values()) fillType(context, type);
  linkConstraints(context);

  for (const [node, element] of context.elements) {
    checkValueConstraint(element, node.failure);
    joinSubstitutionGroups(element, node.failure);
  }
  for (const [node, type] of context.complexTypes) {
    if (type.particle !== null) checkUnambiguous(type.particle, node.failure);
    checkRestriction(type, node.failure);
  }
  for (const [node, original] of definitions.restrictions) checkRedefinedGroup(context, node, original);
  return { ...globals, elementCount: context.elements.size };
}

function readGlobals(context: Context): Omit<Components, 'elementCount'> {
  const elements = new Map<ExpandedName, ElementDeclaration>();
  const attributes = new Map<ExpandedName, AttributeDeclaration>();
  const types = new Map<string, Type>();
  for (const node of context.definitions.all) {
    if (node.tag === 'element') {
      const element = globalElementAt(context, node);
      elements.set(element.name, element);
    } else if (node.tag === 'attribute') {
      const attribute = globalAttributeAt(context, node);
      attributes.set(attribute.name, attribute);
    } else if (node.tag.endsWith('Type')) {
      // The schema for schemas describes the built-in types, in ways that no other schema may.
      const { targetNamespace } = node.document;
      types.set(
        nameKey(targetNamespace, node.name),
        builtInType(targetNamespace, node.name) ?? typeAt(context, node),
      );
    } else if (node.tag !== 'notation') {
      readGroup(context, node);
    } else if (!node.has('public') && !node.has('system')) {
      node.fail('structure', '<notation> needs the attribute public or system');
    }
  }
  for (const [name, type] of Object.entries({ ...BUILT_IN, anyType: ANY_TYPE }))
    types.set(nameKey(XSD_URI, name), type);
  return { names: context.names, elements, attributes, types };
}

function readGroup(context: Context, node: SchemaNode): void {
  if (node.tag === 'group') groupAt(context, node);
  else attributeGroupAt(context, node);
}

function checkRedefinedGroup(context: Context, node: SchemaNode, original: SchemaNode): void {
  const once = (group: SchemaNode): Particle => ({ min: 1, max: 1, term: groupAt(context, group) });
  const objection =
    node.tag === 'group'
      ? objectionToParticle(once(node), once(original))
      : objectionToAttributes(attributeGroupAt(context, node), attributeGroupAt(context, original));
  if (objection !== null)
    node.fail(
      'derivation',
      `a redefined ${node.tag} must refer to itself or restrict itself, but ${objection}`,
    );
}
