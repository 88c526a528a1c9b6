/** The three ways in which text on a command line selects a name. */

/** The entry with the longest name that starts `text`. */
export function longestPrefix<Value>(
  table: ReadonlyMap<string, Value>,
  text: string,
): [name: string, value: Value] | undefined {
  let longest: [string, Value] | undefined;
  for (const entry of table) {
    if (text.startsWith(entry[0]) && (!longest || entry[0].length > longest[0].length)) longest = entry;
  }
  return longest;
}

/** The candidates whose names start with `abbreviation`. */
export function abbreviatedBy<Named extends { readonly name: string }>(
  abbreviation: string,
  candidates: readonly Named[],
): Named[] {
  return candidates.filter(({ name }) => name.startsWith(abbreviation));
}

/** The whole character at `offset`: one letter of a cluster such as `-xvf`. */
export function letterAt(text: string, offset: number): string {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? text.slice(offset, offset + 2) : text[offset];
}
