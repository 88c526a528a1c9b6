/** https://www.w3.org/TR/xmlschema-1/#cElement_Declarations */
import type { ElementDeclaration } from '../components/components.js';
import { ANY_TYPE } from '../components/types.js';
import type { Method } from '../datatypes/simple-type.js';
import { words } from '../datatypes/white-space.js';
import type { Context } from './context.js';
import { checkNotation, declaredName, valueConstraintOf } from './declarations.js';
import { readConstraints } from './identity.js';
import type { SchemaNode } from './schema-node.js';
import { DERIVATIONS, typeIn } from './types.js';
import { needsNewerVersion } from './version.js';

const BLOCKABLE: readonly Method[] = ['extension', 'restriction', 'substitution'];
const NOT_BESIDE_REF = ['name', 'type', 'nillable', 'default', 'fixed', 'form', 'block'];

export function globalElementAt(context: Context, node: SchemaNode): ElementDeclaration {
  return context.once(context.elements, node, () => readElement(context, node, true));
}

/** Of an `<element>` in a content model. */
export function elementIn(context: Context, node: SchemaNode): ElementDeclaration {
  const reference = node.token('ref');
  if (reference === undefined)
    return context.once(context.elements, node, () => readElement(context, node, false));
  node.forbidBeside('ref', ...NOT_BESIDE_REF, ...node.children.map(({ tag }) => tag));
  return elementNamed(context, node, reference);
}

function elementNamed(context: Context, referrer: SchemaNode, name: string): ElementDeclaration {
  return globalElementAt(context, context.definitions.referredTo(referrer, 'element', name));
}

function readElement(context: Context, node: SchemaNode, isGlobal: boolean): ElementDeclaration {
  const name = declaredName(context, node, isGlobal);
  const headName = node.token('substitutionGroup');
  if (headName !== undefined && words(headName).length > 1)
    node.fail('version', needsNewerVersion('a list of substitution groups'));
  const head = headName === undefined ? null : elementNamed(context, node, headName);
  const type = typeIn(context, node, 'type') ?? head?.type ?? ANY_TYPE;
  checkNotation(type, node);
  const { blockDefault, finalDefault } = node.document;
  return {
    kind: 'element',
    id: context.elements.size,
    name,
    type,
    value: valueConstraintOf(node),
    isNillable: node.flag('nillable'),
    isAbstract: node.flag('abstract'),
    block: node.methods('block', BLOCKABLE, blockDefault),
    final: node.methods('final', DERIVATIONS, finalDefault),
    constraints: readConstraints(context, node),
    head,
    substitutes: [],
  };
}
