/** Matches the paths of identity constraints against the open elements. */
import type { NameTest, Path, Selection } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import type { Frame } from './frame.js';

function passes({ namespace, local }: NameTest, name: ExpandedName): boolean {
  return (local === null || local === name.local) && (namespace === null || namespace === name.namespace);
}

/** Whether a path's steps lead to `frame` from its ancestor at `depth`. */
function leadsTo({ isDeep, steps }: Path, depth: number, frame: Frame): boolean {
  const distance = frame.depth - depth;
  if (isDeep ? distance < steps.length : distance !== steps.length) return false;
  let current: Frame | null = frame;
  for (let index = steps.length - 1; index >= 0 && current !== null; index--, current = current.parent) {
    if (!passes(steps[index], current.name)) return false;
  }
  return true;
}

/** Whether a selector or field finds `frame`, or its attribute of this name, from its ancestor at `depth`. */
export function selects(
  { paths }: Selection,
  depth: number,
  frame: Frame,
  attribute: ExpandedName | null,
): boolean {
  for (const path of paths) {
    const isRightNode =
      path.attribute === null ? attribute === null : attribute !== null && passes(path.attribute, attribute);
    if (isRightNode && leadsTo(path, depth, frame)) return true;
  }
  return false;
}
