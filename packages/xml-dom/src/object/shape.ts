/** The keys of the plain-object form. No XML name starts with `@` or `#`, so none can clash with an element's. */

export const ATTRIBUTE_MARK = '@';
export const TEXT_KEY = '#text';
export const ORDER_KEY = '#order';
/** Only `fromObject` knows this one. */
export const CDATA_KEY = '#cdata';

/** In `#order`: the name of the next child element, or a piece of text. */
export type OrderEntry = string | { text: string };

/**
 * An element: `@name` for each attribute, an array under each child element's name, `#text` for its own
 * text, and `#order` if grouping the children by name would lose their order.
 */
export interface XmlObject {
  [key: string]: XmlValue;
}

/** What stands under a key of an `XmlObject`. Numbers, booleans and `null` come only from `convert`. */
export type XmlValue = string | number | boolean | null | XmlObject | XmlValue[];
