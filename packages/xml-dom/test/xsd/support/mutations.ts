/** Single mistakes that a person or a program makes in a document. */
import { END, START } from '../../../src/tree/columns.js';

const VALUES = [
  '',
  ' ',
  '12,5',
  '-1',
  '0',
  '1.123456',
  '1e3',
  'true',
  'yes',
  'EUR',
  'eur',
  '0x1G',
  '0x20',
  '2024-02-30',
  '2024-02-29',
  '24:00:00',
  '2024-01-01T10:00:00+14:01',
  'x'.repeat(200),
  'é',
  '99999999999999999999',
];

const sourceOf = ({ store, row }) => store.source.slice(store.rows[row + START], store.rows[row + END]);
const siblingsOf = (element) => element.parent.select('*');

/** Puts XML in place of an element, and gives the text of the document. */
function replaced(text, element, markup) {
  const start = Buffer.from(text).subarray(0, element.position.offset).toString().length;
  return text.slice(0, start) + markup + text.slice(start + sourceOf(element).length);
}

/** Each takes the document's text, one of its elements below the root, and a way to pick from a list. */
export const MUTATIONS = {
  remove: (text, element) => replaced(text, element, ''),
  repeat: (text, element) => replaced(text, element, sourceOf(element).repeat(2)),
  misspell: (text, element) =>
    replaced(
      text,
      element,
      sourceOf(element)
        .replace(/^<[^\s/>]+/, '$&q')
        .replace(/(<\/[^<>\s]+)>$/, '$1q>'),
    ),
  intrude: (text, element) => replaced(text, element, `<Intruder/>${sourceOf(element)}`),
  move(text, element, pick) {
    const other = pick(siblingsOf(element));
    const [own, before] = [sourceOf(element), sourceOf(other)];
    if (other.position.offset < element.position.offset)
      return replaced(replaced(text, element, ''), other, own + before);
    return other === element ? text : replaced(replaced(text, other, before + own), element, '');
  },
  strayText: (text, element) => replaced(text, element, `oops${sourceOf(element)}`),
  value: (text, element, pick) =>
    element.select('*').length > 0
      ? text
      : replaced(text, element, sourceOf(element).replace(/>[^<]*</, `>${pick(VALUES)}<`)),
  attributeValue: (text, element, pick) =>
    replaced(
      text,
      element,
      sourceOf(element).replace(/^(<[^>]* (?!xmlns)\w+=")[^"]*/, (_, head) => head + pick(VALUES)),
    ),
  removeAttribute: (text, element) =>
    replaced(text, element, sourceOf(element).replace(/^(<[^>]*) (?!xmlns)\w+="[^"]*"/, '$1')),
  addAttribute: (text, element) =>
    replaced(text, element, sourceOf(element).replace(/^<[^\s/>]+/, '$& odd="1"')),
};
