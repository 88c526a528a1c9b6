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
} from './requests.js';

/** What the kernel calls during a run. kernel/host.ts is the same on its side. */
export interface Host {
  /** The id of the name in this range of the tape, or REFUSED. */
  internName(start: number, end: number): number;
  /** The id of the namespace whose URI is in this range, or REFUSED. */
  internNamespace(start: number, end: number): number;
  traitsOf(name: number): number;
  prefixOf(name: number): number;
  localOf(name: number): number;
  prefixDeclaredBy(name: number): number;
  /** The namespace that the name's prefix had when the run began. */
  namespaceAround(name: number): number;
  /** The id of the name in that namespace. */
  resolve(name: number, namespace: number): number;

  /** At the end of a run that has read the prolog: what that said, in the flags of contract.ts. */
  leaveProlog(facts: number, rootStart: number): void;
  /** At the end of any run: a declaration that is still in force, and how many of the run's elements are around it. */
  leaveBound(declaration: number, namespace: number, depth: number): void;
  /** Then: an element that is still open, outermost first. */
  leaveOpen(name: number, start: number): void;
  /** Last: the store's size and the builder's place after the run's rows, and 1 if it found what it sought. */
  leaveRows(size: number, parent: number, link: number, hasFound: number): void;
}

/** Carries out one of the requests of requests.ts. */
export function serve(
  host: Host,
  request: number,
  first: number,
  second: number,
  third: number,
  fourth: number,
): number | void {
  switch (request) {
    case INTERN_NAME:
      return host.internName(first, second);
    case INTERN_NAMESPACE:
      return host.internNamespace(first, second);
    case TRAITS_OF:
      return host.traitsOf(first);
    case PREFIX_OF:
      return host.prefixOf(first);
    case LOCAL_OF:
      return host.localOf(first);
    case PREFIX_DECLARED_BY:
      return host.prefixDeclaredBy(first);
    case NAMESPACE_AROUND:
      return host.namespaceAround(first);
    case RESOLVE:
      return host.resolve(first, second);
    case LEAVE_PROLOG:
      return host.leaveProlog(first, second);
    case LEAVE_BOUND:
      return host.leaveBound(first, second, third);
    case LEAVE_OPEN:
      return host.leaveOpen(first, second);
    case LEAVE_ROWS:
      return host.leaveRows(first, second, third, fourth);
    default:
      throw new Error(`the kernel made the unknown request ${request}`);
  }
}
