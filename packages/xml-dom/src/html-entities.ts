import { HTML_ENTITY_LIST } from './syntax/html-entity-list.js';

function readList(): Record<string, string> {
  const texts: Record<string, string> = {};
  for (const entry of HTML_ENTITY_LIST.trim().split(/\s+/)) {
    const [codes, names] = entry.split('=');
    const text = String.fromCodePoint(...codes.split('+').map((code) => parseInt(code, 16)));
    for (const name of names.split(',')) texts[name] = text;
  }
  return Object.freeze(texts);
}

/**
 * The text of HTML's 2,125 named entities, by name without `&` and `;`, for the `entities` option.
 * @example
 * ```ts
 * import { parse } from '@x/xml-dom';
 * import { htmlEntities } from '@x/xml-dom/html-entities';
 *
 * console.log(parse('<p>caf&eacute;</p>', { entities: htmlEntities }).root.text); // => café
 * ```
 */
export const htmlEntities: Readonly<Record<string, string>> = /* @__PURE__ */ readList();
