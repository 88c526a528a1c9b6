/** Unique, key and keyref, and their small part of XPath. https://www.w3.org/TR/xmlschema-1/#cIdentity-constraint_Definitions */
import type { IdentityConstraint, NameTest, Path, Selection } from '../components/components.js';
import { isNcName, nameKey, splitQName } from '../datatypes/strings.js';
import { counted, quote } from '../wording.js';
import type { Context } from './context.js';
import type { SchemaNode } from './schema-node.js';

const KINDS = ['unique', 'key', 'keyref'] as const;

export function readConstraints(context: Context, element: SchemaNode): IdentityConstraint[] {
  return element.children.flatMap((node) => {
    const kind = KINDS.find((each) => each === node.tag);
    if (kind === undefined) return [];
    const [selector, ...fields] = node.children.map(readSelection);
    const constraint = { kind, name: node.name, selector, fields, refers: null };
    context.constraints.set(node, constraint);
    return [constraint];
  });
}

/** Gives each keyref its key, once all have been read. */
export function linkConstraints({ constraints }: Context): void {
  const byName = new Map<string, IdentityConstraint>();
  for (const [node, constraint] of constraints) {
    const key = nameKey(node.document.targetNamespace, node.name);
    if (byName.has(key)) node.fail('duplicate', `there is already an identity constraint named ${node.name}`);
    byName.set(key, constraint);
  }
  for (const [node, constraint] of constraints) {
    const name = node.token('refer');
    if (name === undefined) continue;
    const [namespace, local] = node.resolve(name);
    const key = node.sees(namespace) ? byName.get(nameKey(namespace, local)) : undefined;
    if (key === undefined || key.kind === 'keyref')
      return node.fail('reference', `no key or unique is named ${name}`);
    const [own, wanted] = [constraint.fields.length, key.fields.length];
    if (own !== wanted)
      node.fail('reference', `the keyref has ${counted(own, 'field')}, but ${name} has ${wanted}`);
    constraint.refers = key;
  }
}

function readSelection(node: SchemaNode): Selection {
  const text = node.token('xpath') ?? '';
  return { text, paths: text.split('|').map((path) => readPath(path, node)) };
}

function readPath(text: string, node: SchemaNode): Path {
  const refuse = (reason: string): never =>
    node.fail('structure', `in the xpath ${quote(text.trim())}: ${reason}`);
  const nameTest = (step: string): NameTest => {
    if (step === '*') return { namespace: null, local: null };
    const [prefix, local] = splitQName(step);
    if (!(local === '*' || isNcName(local)) || (local !== step && !isNcName(prefix)))
      refuse(
        step === ''
          ? "a step is missing; '//' is allowed only in './/', at the start"
          : `${quote(step)} is not a name, '*' or '.'`,
      );
    const namespace =
      prefix === '' ? '' : (node.scope(prefix) ?? refuse(`the prefix ${prefix} is not declared`));
    return { namespace, local: local === '*' ? null : local };
  };

  const [deep] = /^ ?\. ?\/\//.exec(text) ?? [''];
  const parts = text
    .slice(deep.length)
    .split('/')
    .map((part) => part.trim());
  const attribute = /^(?:@|attribute ?::) ?(.*)$/.exec(parts[parts.length - 1])?.[1];
  if (attribute !== undefined && node.tag === 'selector') refuse('a selector cannot select attributes');
  const steps = parts
    .slice(0, attribute === undefined ? undefined : -1)
    .filter((part) => part !== '.')
    .map((part) => nameTest(part.replace(/^child ?:: ?/, '')));
  return { isDeep: deep !== '', steps, attribute: attribute === undefined ? null : nameTest(attribute) };
}
