/** What the declarations of elements and of attributes have in common, and their wildcards. */
import type { Type, ValueConstraint } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { PROCESSING, type Wildcard } from '../components/wildcard.js';
import { BUILT_IN } from '../datatypes/built-in.js';
import { words } from '../datatypes/white-space.js';
import type { Context } from './context.js';
import type { SchemaNode } from './schema-node.js';

export function declaredName(context: Context, node: SchemaNode, isGlobal: boolean): ExpandedName {
  if (!node.has('name')) node.fail('structure', `<${node.tag}> needs the attribute name or ref`);
  const { targetNamespace, isElementQualified, isAttributeQualified } = node.document;
  const form = node.choice('form', ['qualified', 'unqualified']);
  const byDefault = node.tag === 'element' ? isElementQualified : isAttributeQualified;
  const isQualified = isGlobal || (form === undefined ? byDefault : form === 'qualified');
  return context.names.declare(isQualified ? targetNamespace : '', node.name);
}

export function valueConstraintOf(node: SchemaNode): ValueConstraint | null {
  node.forbidBeside('fixed', 'default');
  const text = node.attributes.get('fixed') ?? node.attributes.get('default');
  return text === undefined ? null : { isFixed: node.has('fixed'), text, scope: node.scope };
}

/** https://www.w3.org/TR/xmlschema-2/#enumeration-required-notation */
export function checkNotation(type: Type, node: SchemaNode): void {
  if (
    type.kind === 'simple' &&
    type.primitive === BUILT_IN.NOTATION.primitive &&
    type.facets.enumeration === null
  )
    node.fail('facet', 'NOTATION can be used only through a type that enumerates the notations');
}

/** Of `<any>` or `<anyAttribute>`. */
export function readWildcard(node: SchemaNode): Wildcard {
  const process = node.choice('processContents', PROCESSING) ?? 'strict';
  const { targetNamespace } = node.document;
  const text = node.token('namespace') ?? '##any';
  if (text === '##any') return { kind: 'wildcard', namespaces: [], isNegated: true, process };
  if (text === '##other')
    return { kind: 'wildcard', namespaces: [...new Set([targetNamespace, ''])], isNegated: true, process };
  const namespaces = words(text).map((word) => {
    if (word === '##local') return '';
    if (word === '##targetNamespace') return targetNamespace;
    node.checkValue('namespace', word, 'anyURI');
    return word;
  });
  return { kind: 'wildcard', namespaces, isNegated: false, process };
}
