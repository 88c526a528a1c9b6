/** What the kernel calls during a run. kernel/host.ts declares the same functions to AssemblyScript. */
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

  /** At the end of a run: a declaration that is still in force, and how many of the run's elements are around it. */
  leaveBound(declaration: number, namespace: number, depth: number): void;
  /** Then: an element that is still open, outermost first. */
  leaveOpen(name: number, start: number): void;
  /** Last: the store's size and the builder's place after the run's rows, and 1 if it found what it sought. */
  leaveRows(size: number, parent: number, link: number, hasFound: number): void;
}
