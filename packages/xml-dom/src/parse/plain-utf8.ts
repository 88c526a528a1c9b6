import { GREATER_THAN, LESS_THAN, NUL, QUESTION_MARK } from '../syntax/ascii.js';
import { BOM_LENGTH, startsWithBom } from '../syntax/locate.js';

const LOWER_CASE_BIT = 0x20;

/** Whether a document's first bytes say UTF-8 in one of the usual ways. If not, `detectEncoding` must look closer. */
export function isPlainlyUtf8(head: Uint8Array): boolean {
  const start = startsWithBom(head) ? BOM_LENGTH : 0;
  if (head[start] !== LESS_THAN || head[start + 1] === NUL) return false;
  if (head[start + 1] !== QUESTION_MARK) return true;
  for (let at = start; at < head.length && head[at] !== GREATER_THAN; at++) {
    if (spells(head, at, 'encoding'))
      return spells(head, at, 'encoding="utf-8"') || spells(head, at, "encoding='utf-8'");
  }
  return true;
}

/** Whether this text stands at `start`, in either case. */
function spells(bytes: Uint8Array, start: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if ((bytes[start + index] | LOWER_CASE_BIT) !== text.charCodeAt(index)) return false;
  }
  return true;
}
