/** Finds imports that do not run one way. */

/** @typedef {{ to: string, example: string }} Edge */

/**
 * The names at which two paths part: each a file, or a folder that holds the one but not the other.
 * @param {string} from
 * @param {string} to
 */
function partingOf(from, to) {
  const [left, right] = [from.split('/'), to.split('/')];
  let depth = 0;
  while (depth < left.length - 1 && left[depth] === right[depth]) depth++;
  return [left, right].map((parts) => parts.slice(0, depth + 1).join('/'));
}

/**
 * The shortest way from `start` back to it, if there is one.
 * @param {Map<string, Edge[]>} graph
 * @param {string} start
 */
function circleThrough(graph, start) {
  /** @type {Map<string, Edge[]>} */
  const ways = new Map([[start, []]]);
  for (const [node, way] of ways) {
    for (const edge of graph.get(node) ?? []) {
      if (edge.to === start) return [...way, edge];
      if (!ways.has(edge.to)) ways.set(edge.to, [...way, edge]);
    }
  }
  return undefined;
}

/**
 * The circles among the files and folders that lie side by side, at every depth. A folder counts as one, so
 * two folders may not import each other even through unrelated files.
 * @param {import('./imports.js').Imports} imports
 * @returns {string[]} For each circle, the imports that make it.
 */
export function circlesOf(imports) {
  /** @type {Map<string, Edge[]>} */
  const graph = new Map();
  for (const [file, targets] of imports) {
    for (const target of targets) {
      const [from, to] = partingOf(file, target);
      graph.set(from, [...(graph.get(from) ?? []), { to, example: `${file} imports ${target}` }]);
    }
  }
  /** @type {Set<string>} */
  const reported = new Set();
  return [...graph.keys()].flatMap((node) => {
    const circle = reported.has(node) ? undefined : circleThrough(graph, node);
    for (const { to } of circle ?? []) reported.add(to);
    return circle?.map(({ example }) => example).join('; ') ?? [];
  });
}
