/** What an element declaration allows inside. Its syntax is checked, and nothing is kept: there is no validation. */
import { BAR, COMMA } from '../syntax/ascii.js';
import type { DtdCursor } from './dtd-cursor.js';

/** https://www.w3.org/TR/xml/#NT-contentspec */
export function skipContentModel(cursor: DtdCursor): void {
  if (cursor.accept('EMPTY') || cursor.accept('ANY')) return;
  cursor.expect('(', "EMPTY, ANY or '('");
  cursor.skipSpace();
  if (cursor.accept('#PCDATA')) skipMixed(cursor);
  else skipChildren(cursor);
}

/** https://www.w3.org/TR/xml/#NT-Mixed */
function skipMixed(cursor: DtdCursor): void {
  let hasNames = false;
  for (cursor.skipSpace(); cursor.accept('|'); cursor.skipSpace()) {
    cursor.skipSpace();
    cursor.qualifiedName('an element name');
    hasNames = true;
  }
  cursor.expect(')', "'|' or ')'");
  if (hasNames) cursor.expect('*', "'*' after mixed content that names elements");
  else cursor.accept('*');
}

function skipQuantifier(cursor: DtdCursor): void {
  if (!cursor.accept('?') && !cursor.accept('*')) cursor.accept('+');
}

/** https://www.w3.org/TR/xml/#NT-children */
function skipChildren(cursor: DtdCursor): void {
  // For each open group, the separator that it has shown so far.
  const separators: (number | undefined)[] = [undefined];
  for (;;) {
    for (cursor.skipSpace(); cursor.accept('('); cursor.skipSpace()) separators.push(undefined);
    cursor.qualifiedName("an element name or '('");
    skipQuantifier(cursor);
    for (cursor.skipSpace(); cursor.accept(')'); cursor.skipSpace()) {
      skipQuantifier(cursor);
      separators.pop();
      if (separators.length === 0) return;
    }
    const separator = cursor.byte;
    if (separator !== BAR && separator !== COMMA) cursor.expected("',', '|' or ')'");
    if ((separators.pop() ?? separator) !== separator) {
      cursor.tape.fail('syntax', "one group cannot use both ',' and '|'", cursor.position);
    }
    separators.push(separator);
    cursor.position++;
  }
}
