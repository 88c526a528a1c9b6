/**
 * What the kernel asks of the TypeScript side, and tells it. Names and namespaces go by their ids in the
 * name table, and places by their index on the tape. ../host.ts describes each function.
 */

export declare function internName(start: i32, end: i32): i32;
export declare function internNamespace(start: i32, end: i32): i32;
export declare function traitsOf(name: i32): i32;
export declare function prefixOf(name: i32): i32;
export declare function localOf(name: i32): i32;
export declare function prefixDeclaredBy(name: i32): i32;
export declare function namespaceAround(name: i32): i32;
export declare function resolve(name: i32, namespace: i32): i32;

export declare function leaveBound(declaration: i32, namespace: i32, depth: i32): void;
export declare function leaveOpen(name: i32, start: i32): void;
export declare function leaveRows(size: i32, parent: i32, link: i32, hasFound: bool): void;
