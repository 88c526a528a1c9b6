/** Something in the input that xml2js refuses. Users get it as a plain Error, from `located`. */
export class Fault extends Error {
  /** The index of the character at fault; `undefined` for the last one read. */
  readonly index: number | undefined;

  constructor(reason: string, index?: number) {
    super(reason);
    this.index = index;
  }
}

/** The error in xml2js's words, which programs look for. Lines count from 0, and columns from 1. */
export function located(reason: string, text: string, index: number): Error {
  const end = Math.min(index + 1, text.length);
  let line = 0;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return new Error(`${reason}\nLine: ${line}\nColumn: ${end - lineStart}\nChar: ${text.charAt(index)}`);
}
