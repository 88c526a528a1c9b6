/** What `console.log` shows of a node: its content rather than the document's storage, and never very much. */
import { previewItems, previewText, shownAs } from '@x/internal';
import { COMMENT, DOCTYPE, ELEMENT, NODE_TYPES } from '../syntax/kinds.js';
import { NEXT, NONE } from '../tree/columns.js';
import { attributesOf, childrenOf, firstChild, isCharacterData, isContainer } from '../tree/links.js';
import { isWhiteSpace } from '../tree/spacing.js';
import type { Handle, Store } from '../tree/store.js';
import { ownText } from '../tree/text.js';

export function previewNode({ store, row }: Handle): object {
  if (store.isRetired) return shownAs('XmlNode', { type: 'stale' });
  const kind = store.kind(row);
  const fields = { type: NODE_TYPES[kind], name: previewText(store.name(row).text) };
  if (!isContainer(kind)) return shownAs('XmlNode', { ...fields, value: previewText(store.value(row)) });

  const all = attributesOf(store, row);
  const attributes = Object.fromEntries(
    previewItems(all, all.length).map((it) =>
      typeof it === 'string' ? ['…', it] : [previewText(store.name(it).text), previewText(store.value(it))],
    ),
  );
  const content = childrenOf(store.rows, row).filter((child) => !isWhiteSpace(store, child));
  if (content.every((child) => isCharacterData(store.kind(child))))
    return shownAs('XmlNode', { ...fields, attributes, text: previewText(ownText(store, row, 'value')) });
  const children = previewItems(content, content.length).map((it) =>
    typeof it === 'string' ? it : previewText(outline(store, it)),
  );
  return shownAs('XmlNode', { ...fields, attributes, children });
}

/** A child as one string, which the console shows at any depth. What is nested in it is left out. */
function outline(store: Store, node: number): string {
  const kind = store.kind(node);
  const name = store.name(node).text;
  if (isCharacterData(kind)) return store.value(node);
  if (kind === COMMENT) return `<!--${store.value(node)}-->`;
  if (kind === DOCTYPE) return `<!DOCTYPE ${name}>`;
  if (kind !== ELEMENT) return `<?${name} ${store.value(node)}?>`;
  const attributes = attributesOf(store, node).map(
    (it) => ` ${store.name(it).text}="${previewText(store.value(it))}"`,
  );
  const first = firstChild(store.rows, node);
  if (first === NONE) return `<${name}${attributes.join('')}/>`;
  const isText = isCharacterData(store.kind(first)) && store.rows[first + NEXT] === NONE;
  return `<${name}${attributes.join('')}>${isText ? store.value(first) : '…'}</${name}>`;
}
