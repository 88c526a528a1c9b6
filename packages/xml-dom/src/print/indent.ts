const WIDEST_INDENT = 64;

/** One level of indentation, from the `indent` option; `null` if that is not given. */
export function indentText(indent: number | string | undefined): string | null {
  if (indent === undefined) return null;
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (typeof indent === 'number' && Number.isInteger(indent) && indent >= 0 && indent <= WIDEST_INDENT)
    return ' '.repeat(indent);
  throw new RangeError(
    `indent must be 0 to ${WIDEST_INDENT}, or a string of spaces and tabs; got ${JSON.stringify(indent)}`,
  );
}
