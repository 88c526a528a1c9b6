/**
 * The number of each method of `Host`. The kernel calls them all through one imported function, because an engine
 * compiles an adapter for each signature of import, and that takes longer than scanning a small file.
 */

export const INTERN_NAME = 0;
export const INTERN_NAMESPACE = 1;
export const TRAITS_OF = 2;
export const PREFIX_OF = 3;
export const LOCAL_OF = 4;
export const PREFIX_DECLARED_BY = 5;
export const NAMESPACE_AROUND = 6;
export const RESOLVE = 7;
export const LEAVE_PROLOG = 8;
export const LEAVE_BOUND = 9;
export const LEAVE_OPEN = 10;
export const LEAVE_ROWS = 11;
