/** What `console.log` shows of a node: its content rather than the document's storage, and never very much. */
import { previewItems, previewText, shownAs } from '@x/internal';
import { NODE_TYPES } from '../syntax/kinds.js';
import type { Wrap } from '../tree/handles.js';
import { attributesOf, childrenOf, isCharacterData, isContainer } from '../tree/links.js';
import { isWhiteSpace } from '../tree/spacing.js';
import type { Handle } from '../tree/store.js';
import { ownText } from '../tree/text.js';

export function previewNode({ store, row }: Handle, wrap: Wrap<object>): object {
  if (store.isRetired) return shownAs('XmlNode', { type: 'stale' });
  const kind = store.kind(row);
  const fields = { type: NODE_TYPES[kind], name: previewText(store.name(row).text) };
  if (!isContainer(kind)) return shownAs('XmlNode', { ...fields, value: previewText(store.value(row)) });

  const all = attributesOf(store.rows, row);
  const attributes = Object.fromEntries(
    previewItems(all, all.length).map((it) =>
      typeof it === 'string' ? ['…', it] : [previewText(store.name(it).text), previewText(store.value(it))],
    ),
  );
  const content = childrenOf(store.rows, row).filter((child) => !isWhiteSpace(store, child));
  if (content.every((child) => isCharacterData(store.kind(child))))
    return shownAs('XmlNode', { ...fields, attributes, text: previewText(ownText(store, row, 'value')) });
  const children = previewItems(content, content.length).map((it) =>
    typeof it === 'string' ? it : wrap(store, it),
  );
  return shownAs('XmlNode', { ...fields, attributes, children });
}
