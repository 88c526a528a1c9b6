import { alternatives } from '../usage-error.js';

const MAX_SUGGESTIONS = 3;

/** The candidates most like `typed`, if any are close. Case and leading dashes do not count. */
export function similar(typed: string, candidates: readonly string[]): string[] {
  const wanted = normalize(typed);
  let least = Math.min(2, Math.floor(wanted.length / 3));
  let closest: string[] = [];
  for (const candidate of candidates) {
    const name = normalize(candidate);
    const isCutShort = wanted.length > 2 && name.length > wanted.length && name.startsWith(wanted);
    if (!isCutShort && Math.abs(name.length - wanted.length) > least) continue;
    const distance = isCutShort ? 1 : editDistance(wanted, name);
    if (distance < least) closest = [];
    if (distance <= least) closest.push(candidate);
    least = Math.min(least, distance);
  }
  return closest.slice(0, MAX_SUGGESTIONS);
}

/** The end of a message. */
export function didYouMean(suggestions: readonly string[]): string {
  return suggestions.length === 0 ? '' : `; did you mean ${alternatives(suggestions)}?`;
}

function normalize(name: string): string {
  return name.replace(/^-+/, '').toLowerCase();
}

/** Insertions, deletions, substitutions and swaps of neighbours: the optimal string alignment distance. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const substitution = above[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = isSwap ? older[column - 2] + 1 : Infinity;
      current.push(Math.min(substitution, swap, above[column] + 1, current[column - 1] + 1));
    }
    older = above;
    above = current;
  }
  return above[to.length];
}
