import type { Fault } from './decode.js';

/** Files that were joined have one at the start of each part. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * Calls back with each word of a response file and the line on which it starts.
 *
 * Backslashes are text, as Windows paths need, unless they run up to a character that would otherwise act:
 * a quote, or a space outside quotes. Then each pair gives one, and an odd one makes that character text.
 */
export function splitWords(text: string, onWord: (word: string, line: number) => void, fault: Fault): void {
  let offset = 0;
  let line = 1;
  let lineIsBlank = true;

  while (offset < text.length) {
    const char = text[offset];
    if (char === '\n') {
      line++;
      lineIsBlank = true;
      offset++;
    } else if (isSpace(char) || char === BYTE_ORDER_MARK) {
      offset++;
    } else if (char === '#' && lineIsBlank) {
      while (offset < text.length && text[offset] !== '\n') offset++;
    } else {
      const firstLine = line;
      onWord(readWord(), firstLine);
      lineIsBlank = false;
    }
  }

  function readWord(): string {
    let word = '';
    let openQuote = '';
    let quoteLine = line;
    while (offset < text.length && (openQuote !== '' || !isSpace(text[offset]))) {
      const char = text[offset];
      if (char === '\\' && openQuote !== "'") {
        word += readBackslashes(openQuote || `"' `);
        continue;
      }
      if (char === BYTE_ORDER_MARK && openQuote === '' && !isSpace(text[offset + 1] ?? ' '))
        throw fault(
          'byte-order mark (U+FEFF) inside a word; if files were joined, end each with a line end',
          line,
        );
      offset++;
      if (char === BYTE_ORDER_MARK && openQuote === '') continue;
      if (char === openQuote) {
        openQuote = '';
      } else if (openQuote === '' && (char === '"' || char === "'")) {
        openQuote = char;
        quoteLine = line;
      } else {
        if (char === '\n') line++;
        word += char;
      }
    }
    if (openQuote !== '') throw fault(`the quote ${openQuote} is never closed`, quoteLine);
    return word;
  }

  function readBackslashes(escapable: string): string {
    const start = offset;
    while (text[offset] === '\\') offset++;
    const count = offset - start;
    if (offset === text.length || !escapable.includes(text[offset])) return '\\'.repeat(count);
    return '\\'.repeat(count >> 1) + (count % 2 === 1 ? text[offset++] : '');
  }
}

function isSpace(char: string): boolean {
  return char === ' ' || (char >= '\t' && char <= '\r');
}
