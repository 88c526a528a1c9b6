/** Content models. https://www.w3.org/TR/xmlschema-1/#cParticles */
import type { Occurs } from '../automaton/positions.js';
import type { ModelGroup, Particle } from '../components/components.js';
import { isGroup } from '../components/particles.js';
import { raising } from '../schema-error.js';
import type { Context } from './context.js';
import { readWildcard } from './declarations.js';
import { elementIn } from './elements.js';
import type { SchemaNode } from './schema-node.js';
import { needsNewerVersion } from './version.js';

export const ALL_STANDS_ALONE = 'an <all> must be the whole content of a type';

/** How large a group is with all its references written out. */
const extents = new WeakMap<ModelGroup, { readonly size: number; readonly depth: number }>();

/** Of a `<group>` that has a name. */
export function groupAt(context: Context, node: SchemaNode): ModelGroup {
  return context.once(context.groups, node, () => modelGroupAt(context, node.children[0]));
}

export function readParticle(context: Context, node: SchemaNode): Particle {
  const { min, max } = occursOf(node);
  const term = readTerm(context, node);
  if (term.kind === 'all' && (min > 1 || max !== 1))
    node.fail('structure', 'an <all> must have maxOccurs="1"');
  return { min, max, term };
}

/** Makes a group, within the limits. A few lines of groups that each use the last twice can stand for billions. */
export function modelGroup(
  { limits }: Context,
  kind: ModelGroup['kind'],
  particles: readonly Particle[],
  node: SchemaNode,
): ModelGroup {
  let [size, depth] = [0, 1];
  for (const { term } of particles) {
    const inner = isGroup(term) ? extents.get(term) : undefined;
    size += 1 + (inner?.size ?? 0);
    depth = Math.max(depth, 1 + (inner?.depth ?? 0));
  }
  if (size > limits.maxParticles)
    node.fail('limit', `the content has more than ${limits.maxParticles} particles`, raising('maxParticles'));
  if (depth > limits.maxNesting)
    node.fail('limit', `groups nest more than ${limits.maxNesting} deep`, raising('maxNesting'));
  const group = { kind, particles };
  extents.set(group, { size, depth });
  return group;
}

function occursOf(node: SchemaNode): Occurs {
  const count = (attribute: string): number => Number(node.typed(attribute, 'nonNegativeInteger') ?? 1);
  const min = count('minOccurs');
  const max = node.token('maxOccurs') === 'unbounded' ? Infinity : count('maxOccurs');
  if (min > max) node.fail('structure', `minOccurs ${min} is more than maxOccurs ${max}`);
  return { min, max };
}

function readTerm(context: Context, node: SchemaNode): Particle['term'] {
  if (node.tag === 'element') return elementIn(context, node);
  if (node.tag === 'any') return readWildcard(node);
  if (node.tag !== 'group') return modelGroupAt(context, node);
  return groupAt(context, context.definitions.referredTo(node, 'group', node.token('ref') ?? ''));
}

function modelGroupAt(context: Context, node: SchemaNode): ModelGroup {
  return context.once(context.groups, node, readModelGroup);
}

function readModelGroup(context: Context, node: SchemaNode): ModelGroup {
  const kind = node.tag === 'all' || node.tag === 'choice' ? node.tag : 'sequence';
  const particles = node.children.map((child) => {
    const particle = readParticle(context, child);
    if (particle.term.kind === 'all') child.fail('structure', ALL_STANDS_ALONE);
    if (kind === 'all' && particle.max > 1)
      child.fail('version', needsNewerVersion('maxOccurs above 1 in an <all>'));
    return particle;
  });
  return modelGroup(
    context,
    kind,
    particles.filter(({ max }) => max > 0),
    node,
  );
}
