/** What a cache's index holds for each key. */

/** The neighbours in the recency list of the entry's tier. */
export const OLDER = 0;
export const NEWER = 1;
/** Where in memory the value is, counted from 1; 0 if it is on disk. */
export const SHELF = 2;
/** When it expires, in milliseconds since 1970 and in two halves; 0 for never. */
export const EXPIRY_HIGH = 3;
export const EXPIRY_LOW = 4;
export const COLUMNS = 5;
