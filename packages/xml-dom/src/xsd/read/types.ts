/** Finding types, and reading the simple ones. https://www.w3.org/TR/xmlschema-1/#Simple_Type_Definitions */
import type { ComplexType, Type } from '../components/components.js';
import { XSD_URI } from '../components/names.js';
import { ANY_TYPE, typeLabel } from '../components/types.js';
import { BUILT_IN } from '../datatypes/built-in.js';
import { type FacetLiteral, restrict } from '../datatypes/restrict.js';
import {
  ANY_SIMPLE_TYPE,
  listType,
  type Method,
  type SimpleType,
  unionType,
} from '../datatypes/simple-type.js';
import { words } from '../datatypes/white-space.js';
import { raising } from '../schema-error.js';
import type { Context } from './context.js';
import type { SchemaNode } from './schema-node.js';

const NOT_FACETS = ['simpleType', 'attribute', 'attributeGroup', 'anyAttribute'];
/** How many members a union has, with theirs. A few unions that each use the last twice can stand for billions. */
const unionSizes = new WeakMap<readonly SimpleType[], number>();
export const DERIVATIONS: readonly Method[] = ['extension', 'restriction'];

/** The type that a `<simpleType>` or `<complexType>` defines. A complex one may not be filled in yet. */
export function typeAt(context: Context, node: SchemaNode): Type {
  if (node.tag === 'simpleType') return context.once(context.simpleTypes, node, readSimpleType);
  return context.once(context.complexTypes, node, declareComplexType);
}

export function builtInType(namespace: string, local: string): Type | undefined {
  if (namespace !== XSD_URI) return undefined;
  return local === 'anyType' ? ANY_TYPE : Object.hasOwn(BUILT_IN, local) ? BUILT_IN[local] : undefined;
}

export function typeNamed(context: Context, referrer: SchemaNode, name: string): Type {
  const [namespace, local] = referrer.resolve(name);
  return (
    builtInType(namespace, local) ?? typeAt(context, context.definitions.referredTo(referrer, 'type', name))
  );
}

/** The type that a node names in an attribute, or defines in a child. */
export function typeIn(context: Context, node: SchemaNode, attribute: string): Type | undefined {
  node.forbidBeside(attribute, 'simpleType', 'complexType');
  const name = node.token(attribute);
  if (name !== undefined) return typeNamed(context, node, name);
  const inline = node.child('simpleType', 'complexType');
  return inline && typeAt(context, inline);
}

export function asSimple(type: Type, node: SchemaNode): SimpleType {
  if (type.kind === 'simple') return type;
  return node.fail('reference', `<${node.tag}> needs a simple type, but ${typeLabel(type)} is complex`);
}

export function checkNotFinal(base: Type, method: Method, node: SchemaNode): void {
  if (base.final.includes(method)) node.fail('derivation', `${typeLabel(base)} is final for ${method}`);
}

/** A type made from `base` by the facets among a node's children. */
export function restrictedBy(
  context: Context,
  node: SchemaNode,
  base: SimpleType,
  traits: Partial<SimpleType>,
): SimpleType {
  const facets = node.children.filter(({ tag }) => !NOT_FACETS.includes(tag));
  const type = restrict(base, facets.map(literalOf), traits, context.limits.maxNesting);
  for (const facet of base.primitive.name === 'NOTATION' ? facets : []) {
    if (facet.tag === 'enumeration')
      context.definitions.referredTo(facet, 'notation', facet.token('value') ?? '');
  }
  return type;
}

function literalOf(node: SchemaNode): FacetLiteral {
  const { tag, scope, failure, attributes } = node;
  return {
    name: tag,
    value: attributes.get('value') ?? '',
    isFixed: node.flag('fixed'),
    scope,
    fail: failure,
  };
}

function declareComplexType(context: Context, node: SchemaNode): ComplexType {
  const { blockDefault, finalDefault } = node.document;
  const type: ComplexType = {
    ...ANY_TYPE,
    name: node.token('name') ?? null,
    isAbstract: node.flag('abstract'),
    block: node.methods('block', DERIVATIONS, blockDefault),
    final: node.methods('final', DERIVATIONS, finalDefault),
  };
  context.nodesOfTypes.set(type, node);
  return type;
}

function readSimpleType(context: Context, node: SchemaNode): SimpleType {
  const name = node.token('name') ?? null;
  const own = node.methods('final', ['restriction', 'list', 'union'], node.document.finalDefault);
  const final = node.token('final') === '#all' ? [...own, 'extension' as const] : own;
  const [derivation] = node.children;
  if (derivation.tag === 'union') return unionType(membersOf(context, derivation), { name, final });

  const isList = derivation.tag === 'list';
  const attribute = isList ? 'itemType' : 'base';
  const found = typeIn(context, derivation, attribute);
  if (!found) return derivation.fail('structure', `<${derivation.tag}> needs ${attribute} or a <simpleType>`);
  const base = asSimple(found, derivation);
  checkNotFinal(base, isList ? 'list' : 'restriction', derivation);
  if (base === ANY_SIMPLE_TYPE)
    derivation.fail('derivation', `anySimpleType cannot be the ${attribute} of a simple type`);
  if (!isList) return restrictedBy(context, derivation, base, { name, final });
  if (holdsList(base)) derivation.fail('derivation', 'the items of a list cannot be lists');
  return listType(base, { name, final });
}

function holdsList({ item, members }: SimpleType): boolean {
  return item !== null || (members?.some(holdsList) ?? false);
}

function membersOf(context: Context, node: SchemaNode): SimpleType[] {
  const named = words(node.token('memberTypes') ?? '').map((name) => typeNamed(context, node, name));
  const members = [...named, ...node.children.map((child) => typeAt(context, child))];
  if (members.length === 0) node.fail('structure', '<union> needs memberTypes or a <simpleType>');
  for (const member of members) checkNotFinal(member, 'union', node);
  const simple = [...new Set(members)].map((member) => asSimple(member, node));
  const size = simple.reduce((sum, member) => sum + 1 + (unionSizes.get(member.members ?? []) ?? 0), 0);
  const { maxParticles } = context.limits;
  if (size > maxParticles)
    node.fail('limit', `the union has more than ${maxParticles} members`, raising('maxParticles'));
  unionSizes.set(simple, size);
  return simple;
}
