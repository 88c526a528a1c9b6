import { wrongType } from '@x/internal';

/** The bytes that `text` takes in UTF-8. A lone surrogate counts as three, like its replacement. */
export function utf8Length(text: string): number {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  let length = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x80) continue;
    length += unit < 0x800 ? 1 : 2;
    if ((unit & 0xfc00) === 0xd800 && (text.charCodeAt(i + 1) & 0xfc00) === 0xdc00) i++;
  }
  return length;
}
