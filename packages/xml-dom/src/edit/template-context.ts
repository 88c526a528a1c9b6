/** Where in its markup a value of the `xml` template stands, and how text is spelled there. */
import { quote } from '@x/internal';
import { isName } from '../syntax/characters.js';
import { escapeAttribute, escapeText } from '../syntax/escape.js';

/** What is being read, named by what will end it; `'<'` is text. */
export type Context = '<' | '>' | '"' | "'" | '-->' | ']]>' | '?>';

const DELIMITERS = /<!--|<!\[CDATA\[|<\?|-->|\]\]>|\?>|[<>"']/g;
const OPENERS: Readonly<Record<string, Context | undefined>> = {
  '<!--': '-->',
  '<![CDATA[': ']]>',
  '<?': '?>',
  '<': '>',
};

export function contextAfter(before: Context, part: string): Context {
  let context = before;
  for (const [delimiter] of part.matchAll(DELIMITERS)) {
    if (context === '<') context = OPENERS[delimiter] ?? '<';
    else if (context === '>')
      context = delimiter === '"' || delimiter === "'" ? delimiter : delimiter.endsWith('>') ? '<' : '>';
    else if (delimiter === context) context = context === '"' || context === "'" ? '>' : '<';
  }
  return context;
}

export function spellIn(context: Context, text: string): string {
  if (context === '<') return escapeText(text);
  if (context === '"' || context === "'") return escapeAttribute(text, context);
  if (context !== '>')
    throw new TypeError(
      'a value cannot be escaped in a comment, CDATA section or instruction; use comment(), cdata() or pi()',
    );
  if (isName(text)) return text;
  throw new RangeError(`${quote(text)} is not an XML name; an attribute's value needs quotes around it`);
}
