/** Attributes and their groups. https://www.w3.org/TR/xmlschema-1/#cAttribute_Declarations */
import { checkValueConstraint, keepsFixedValue } from '../check/value-constraints.js';
import type { AttributeDeclaration, Attributes, AttributeUse } from '../components/components.js';
import { type ExpandedName, XSI_URI } from '../components/names.js';
import { intersection, isExpressible } from '../components/wildcard.js';
import { ANY_SIMPLE_TYPE } from '../datatypes/simple-type.js';
import type { Context } from './context.js';
import { checkNotation, declaredName, readWildcard, valueConstraintOf } from './declarations.js';
import type { SchemaNode } from './schema-node.js';
import { asSimple, typeIn } from './types.js';

/** The attributes that a node's own children give. */
export interface OwnAttributes extends Attributes {
  uses: Map<ExpandedName, AttributeUse>;
  readonly prohibited: ReadonlySet<ExpandedName>;
}

export function globalAttributeAt(context: Context, node: SchemaNode): AttributeDeclaration {
  return context.once(context.attributes, node, () => readDeclaration(context, node, true));
}

export function attributeGroupAt(context: Context, node: SchemaNode): Attributes {
  return context.once(context.attributeGroups, node, () => checkIds(readAttributes(context, node), node));
}

export function readAttributes(context: Context, parent: SchemaNode): OwnAttributes {
  const uses = new Map<ExpandedName, AttributeUse>();
  const prohibited = new Set<ExpandedName>();
  const own = parent.child('anyAttribute');
  let wildcard = own ? readWildcard(own) : null;
  for (const node of parent.children) {
    if (node.tag === 'attribute') {
      const use = readUse(context, node);
      if (node.token('use') === 'prohibited') prohibited.add(use.name);
      else addUse(uses, use, node);
    } else if (node.tag === 'attributeGroup') {
      const definition = context.definitions.referredTo(node, 'attributeGroup', node.token('ref') ?? '');
      const group = attributeGroupAt(context, definition);
      for (const use of group.uses.values()) addUse(uses, use, node);
      if (group.wildcard === null) continue;
      wildcard = wildcard === null ? group.wildcard : intersection(wildcard, group.wildcard);
      if (!isExpressible(wildcard))
        node.fail(
          'derivation',
          'XML Schema 1.0 cannot express what these attribute wildcards have in common',
        );
    }
  }
  return { uses, wildcard, prohibited };
}

export function addUse(uses: Map<ExpandedName, AttributeUse>, use: AttributeUse, node: SchemaNode): void {
  if ((uses.get(use.name) ?? use) !== use)
    node.fail('duplicate', `the attribute ${use.name.local} is declared twice`);
  uses.set(use.name, use);
}

export function checkIds(attributes: Attributes, node: SchemaNode): Attributes {
  const ids = [...attributes.uses.values()].filter(({ type }) => type.role === 'ID');
  if (ids.length > 1)
    node.fail(
      'duplicate',
      `only one attribute can be an ID, but ${ids[0].name.local} and ${ids[1].name.local} are`,
    );
  return attributes;
}

function readDeclaration(context: Context, node: SchemaNode, isGlobal: boolean): AttributeDeclaration {
  const name = declaredName(context, node, isGlobal);
  if (name.local === 'xmlns') node.fail('structure', 'an attribute cannot be named xmlns');
  if (name.namespace === XSI_URI) node.fail('structure', `no attribute can be declared in '${XSI_URI}'`);
  const type = asSimple(typeIn(context, node, 'type') ?? ANY_SIMPLE_TYPE, node);
  const declaration = { name, type, value: valueConstraintOf(node) };
  checkNotation(type, node);
  checkValueConstraint(declaration, node.failure);
  return declaration;
}

function readUse(context: Context, node: SchemaNode): AttributeUse {
  const use = node.choice('use', ['optional', 'required', 'prohibited']) ?? 'optional';
  if (use !== 'optional' && node.has('default'))
    node.fail('value', `an attribute that is ${use} cannot have a default`);
  const isRequired = use === 'required';
  const reference = node.token('ref');
  if (reference === undefined) return { ...readDeclaration(context, node, false), isRequired };

  node.forbidBeside('ref', 'name', 'type', 'form', 'simpleType');
  const global = globalAttributeAt(context, context.definitions.referredTo(node, 'attribute', reference));
  const result = { ...global, value: valueConstraintOf(node) ?? global.value, isRequired };
  checkValueConstraint(result, node.failure);
  if (!keepsFixedValue(result, global))
    node.fail('value', `${reference} must keep the fixed value of its declaration`);
  return result;
}
