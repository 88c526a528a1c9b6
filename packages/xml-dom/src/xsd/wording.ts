/** The pieces that messages are made of. */

const LONGEST_QUOTE = 80;
const LONGEST_LIST = 12;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u00a0]/gu;

/** A user's value on one line: cut if it is long, and with invisible characters as references. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}...` : text;
  return `'${shown.replace(INVISIBLE, (found) => `&#x${found.codePointAt(0)?.toString(16).toUpperCase()};`)}'`;
}

/** `a, b or c`. The end of a long list is counted instead. */
export function listOf(
  items: readonly string[],
  conjunction: 'and' | 'or',
  label = (item: string) => item,
): string {
  const shown = items.slice(0, items.length > LONGEST_LIST + 1 ? LONGEST_LIST : undefined).map(label);
  const last = shown.length < items.length ? `${items.length - shown.length} others` : shown.pop();
  return shown.length === 0 ? (last ?? '') : `${shown.join(', ')} ${conjunction} ${last}`;
}

/** `1 digit`, `2 digits`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function namespaceLabel(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace '${namespace}'`;
}

/** Whether two words differ only in case, or by one slip: a letter added, lost or changed, or two swapped. */
export function isNearMiss(written: string, meant: string): boolean {
  if (Math.abs(written.length - meant.length) > 1) return false;
  const [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  if (a === b) return true;
  if (Math.max(a.length, b.length) < 3) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const agreeAfter = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && agreeAfter(2, 2);
  return isSwap || agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1);
}
