/** The ids that are the same in every name table. No namespace has the id 0. */

export const NO_NAMESPACE_ID = 1;
export const XML_NAMESPACE_ID = 2;
export const XMLNS_NAMESPACE_ID = 3;

export const DEFAULT_PREFIX_ID = 0;
export const XML_PREFIX_ID = 1;
