/** Measures and cuts text by code points. A lone surrogate counts as one. */

const SURROGATE_MASK = 0xfc00;
const HIGH_SURROGATE = 0xd800;
const LOW_SURROGATE = 0xdc00;

function isPairAt(text: string, index: number): boolean {
  return (
    (text.charCodeAt(index) & SURROGATE_MASK) === HIGH_SURROGATE &&
    (text.charCodeAt(index + 1) & SURROGATE_MASK) === LOW_SURROGATE
  );
}

export function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length - 1; index++) {
    if (isPairAt(text, index)) count--;
  }
  return count;
}

export function firstCodePoints(text: string, count: number): string {
  if (text.length <= count) return text;
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) end += isPairAt(text, end) ? 2 : 1;
  return text.slice(0, end);
}

export function lastCodePoints(text: string, count: number): string {
  if (text.length <= count) return text;
  let start = text.length;
  for (let taken = 0; taken < count && start > 0; taken++) start -= isPairAt(text, start - 2) ? 2 : 1;
  return text.slice(start);
}
