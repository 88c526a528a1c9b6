/**
 * What the kernel asks of the TypeScript side, and tells it. Names and namespaces go by their ids in the
 * name table, and places by their index on the tape. ../host.ts describes each function.
 */
import {
  INTERN_NAME,
  INTERN_NAMESPACE,
  LEAVE_BOUND,
  LEAVE_OPEN,
  LEAVE_PROLOG,
  LEAVE_ROWS,
  LOCAL_OF,
  NAMESPACE_AROUND,
  PREFIX_DECLARED_BY,
  PREFIX_OF,
  RESOLVE,
  TRAITS_OF,
} from '../requests.js';

declare function callHost(request: i32, first: i32, second: i32, third: i32, fourth: i32): i32;

export function internName(start: i32, end: i32): i32 {
  return callHost(INTERN_NAME, start, end, 0, 0);
}

export function internNamespace(start: i32, end: i32): i32 {
  return callHost(INTERN_NAMESPACE, start, end, 0, 0);
}

export function traitsOf(name: i32): i32 {
  return callHost(TRAITS_OF, name, 0, 0, 0);
}

export function prefixOf(name: i32): i32 {
  return callHost(PREFIX_OF, name, 0, 0, 0);
}

export function localOf(name: i32): i32 {
  return callHost(LOCAL_OF, name, 0, 0, 0);
}

export function prefixDeclaredBy(name: i32): i32 {
  return callHost(PREFIX_DECLARED_BY, name, 0, 0, 0);
}

export function namespaceAround(name: i32): i32 {
  return callHost(NAMESPACE_AROUND, name, 0, 0, 0);
}

export function resolve(name: i32, namespace: i32): i32 {
  return callHost(RESOLVE, name, namespace, 0, 0);
}

export function leaveProlog(facts: i32, rootStart: i32): void {
  callHost(LEAVE_PROLOG, facts, rootStart, 0, 0);
}

export function leaveBound(declaration: i32, namespace: i32, depth: i32): void {
  callHost(LEAVE_BOUND, declaration, namespace, depth, 0);
}

export function leaveOpen(name: i32, start: i32): void {
  callHost(LEAVE_OPEN, name, start, 0, 0);
}

export function leaveRows(size: i32, parent: i32, link: i32, hasFound: bool): void {
  callHost(LEAVE_ROWS, size, parent, link, i32(hasFound));
}
