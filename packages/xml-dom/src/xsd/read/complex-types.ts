/** Fills in complex types. https://www.w3.org/TR/xmlschema-1/#declare-type */
import type { ComplexType, Particle, Type } from '../components/components.js';
import { isEmptiable } from '../components/particles.js';
import { ANY_TYPE, simpleContentOf, typeLabel } from '../components/types.js';
import { isExpressible, union } from '../components/wildcard.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import { addUse, checkIds, readAttributes } from './attributes.js';
import type { Context } from './context.js';
import { ALL_STANDS_ALONE, modelGroup, readParticle } from './particles.js';
import type { SchemaNode } from './schema-node.js';
import { asSimple, checkNotFinal, restrictedBy, typeAt, typeNamed } from './types.js';

const NO_ELEMENTS: Particle = { min: 1, max: 1, term: { kind: 'sequence', particles: [] } };

/** Does nothing to a type that is whole already. */
export function fillType(context: Context, type: Type): void {
  const node = type.kind === 'complex' && context.nodesOfTypes.get(type);
  if (node) context.once(context.filledTypes, node, () => fill(context, type, node));
}

function fill(context: Context, type: ComplexType, node: SchemaNode): ComplexType {
  const content = node.child('simpleContent', 'complexContent');
  if (content && node.children.length > 1)
    node.children[1].fail(
      'structure',
      `<${node.children[1].tag}> must be inside the <${content.children[0].tag}>`,
    );
  const body = content?.children[0] ?? node;
  const base = content ? typeNamed(context, body, body.token('base') ?? '') : ANY_TYPE;
  fillType(context, base);
  type.base = base;
  type.method = body.tag === 'extension' ? 'extension' : 'restriction';
  checkNotFinal(base, type.method, body);

  const isMixed = node.flag('mixed');
  if (content?.tag === 'simpleContent') {
    type.simple = readSimpleContent(context, body, base);
    type.particle = null;
    type.isMixed = false;
  } else {
    if (base.kind === 'simple')
      return body.fail('derivation', `${typeLabel(base)} is simple, so this needs <simpleContent>`);
    type.isMixed = content?.has('mixed') ? content.flag('mixed') : isMixed;
    type.particle = readContent(context, body) ?? (type.isMixed ? NO_ELEMENTS : null);
    if (type.method === 'extension') extendContent(context, type, base, body);
  }
  fillAttributes(context, type, body);
  return type;
}

function readSimpleContent(context: Context, node: SchemaNode, base: Type): SimpleType {
  const inherited = simpleContentOf(base);
  const refuse = (reason: string): never => node.fail('derivation', `${typeLabel(base)} ${reason}`);
  if (node.tag === 'extension') return inherited ?? refuse('has no simple content to extend');
  if (base.kind === 'simple') return refuse('is simple; restrict it in a <simpleType>, or use <extension>');
  const inline = node.child('simpleType');
  const own = inline && asSimple(typeAt(context, inline), node);
  const mayBeText = base.isMixed && base.particle !== null && isEmptiable(base.particle);
  if (inherited === null && !mayBeText) refuse('has no simple content to restrict');
  const start = own ?? inherited ?? refuse('is mixed, so the restriction needs a <simpleType>');
  return restrictedBy(context, node, start, {});
}

/** `null` if the node gives no content, or none that counts. */
function readContent(context: Context, parent: SchemaNode): Particle | null {
  const node = parent.child('group', 'all', 'choice', 'sequence');
  if (node === undefined) return null;
  const particle = readParticle(context, node);
  const isBare = node.tag !== 'group' && node.children.length === 0;
  return particle.max === 0 || (isBare && (node.tag !== 'choice' || particle.min === 0)) ? null : particle;
}

/** https://www.w3.org/TR/xmlschema-1/#cos-ct-extends */
function extendContent(context: Context, type: ComplexType, base: ComplexType, node: SchemaNode): void {
  const own = type.particle;
  if (own === null) {
    type.simple = base.simple;
    type.particle = base.particle;
    type.isMixed = base.isMixed;
    return;
  }
  const refuse = (reason: string): never =>
    node.fail('derivation', `cannot extend ${typeLabel(base)}: ${reason}`);
  if (base.simple !== null) refuse('it has simple content, to which only attributes can be added');
  if (base.particle === null) return;
  if (type.isMixed !== base.isMixed) refuse('either both types are mixed, or neither is');
  const parts = [base.particle, own].filter((part) => part !== NO_ELEMENTS);
  if (parts.length < 2) {
    type.particle = parts.at(0) ?? NO_ELEMENTS;
    return;
  }
  if (parts.some(({ term }) => term.kind === 'all')) refuse(`in XML Schema 1.0, ${ALL_STANDS_ALONE}`);
  type.particle = { min: 1, max: 1, term: modelGroup(context, 'sequence', parts, node) };
}

function fillAttributes(context: Context, type: ComplexType, node: SchemaNode): void {
  const { uses, wildcard, prohibited } = readAttributes(context, node);
  type.uses = uses;
  type.wildcard = wildcard;
  const { base, method } = type;
  if (base?.kind === 'complex') {
    for (const [name, use] of base.uses) {
      if (method === 'extension' || !(uses.has(name) || prohibited.has(name))) addUse(uses, use, node);
    }
    if (method === 'extension' && base.wildcard !== null) {
      type.wildcard = wildcard === null ? base.wildcard : union(wildcard, base.wildcard);
      if (!isExpressible(type.wildcard))
        node.fail(
          'derivation',
          "XML Schema 1.0 cannot express this attribute wildcard joined with the base's",
        );
    }
  }
  checkIds(type, node);
}
