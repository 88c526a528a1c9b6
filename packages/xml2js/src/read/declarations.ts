/** Moves over the markup that leaves nothing in xml2js's result. */
import type { Cursor } from './cursor.js';
import { Fault } from './fault.js';

const PLAIN_IN_DECLARATION = /[^"'>]*/y;
const PLAIN_IN_DOCTYPE = /[^"'>[]*/y;
const PLAIN_IN_SUBSET = /[^"'<\]]*/y;

/** After `<!--`. Returns whether there is anything in the comment. */
export function skipComment(cursor: Cursor): boolean {
  let hasContent = cursor.takeThrough('--') !== '';
  while (!cursor.skip('>')) {
    cursor.stray('Malformed comment');
    cursor.takeThrough('--');
    hasContent = true;
  }
  return hasContent;
}

/** After `<!`, for any declaration that has no meaning here. */
export function skipDeclaration(cursor: Cursor): void {
  for (cursor.take(PLAIN_IN_DECLARATION); !cursor.skip('>'); cursor.take(PLAIN_IN_DECLARATION))
    skipQuoted(cursor);
}

/** After `<!DOCTYPE`. Nothing that it declares is used, neither entities nor defaults. */
export function skipDoctype(cursor: Cursor): void {
  for (cursor.take(PLAIN_IN_DOCTYPE); !cursor.skip('>'); cursor.take(PLAIN_IN_DOCTYPE)) {
    if (cursor.skip('[')) skipSubset(cursor);
    else skipQuoted(cursor);
  }
}

function skipSubset(cursor: Cursor): void {
  for (cursor.take(PLAIN_IN_SUBSET); !cursor.skip(']'); cursor.take(PLAIN_IN_SUBSET)) {
    if (!cursor.skip('<')) skipQuoted(cursor);
    else if (cursor.skip('?')) cursor.takeThrough('?>');
    else if (cursor.take(/!--/y) !== '') skipComment(cursor);
    else if (cursor.skip('!')) skipDeclaration(cursor);
    else throw new Fault('Invalid markup in the DOCTYPE', cursor.index);
  }
}

function skipQuoted(cursor: Cursor): void {
  cursor.takeThrough(cursor.text[cursor.index++]);
}
