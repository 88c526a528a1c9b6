/** What is known of the order of a tree's nodes. links.ts and order.ts fill it in when it is first needed. */
export class Ordering {
  /** True until an edit changes a link. Till then rows are in document order, attributes after their element. */
  isByRow = true;
  /** By node number, the previous sibling. */
  previous: Int32Array | null = null;
  /** By node number, the place in document order. */
  ranks: Int32Array | null = null;
  /** How many nodes have been visited to do without ranks, since a link last changed. */
  work = 0;

  /** Call when links change, or a row is added that has no parent. */
  forget(): void {
    this.isByRow = false;
    this.ranks = null;
    this.work = 0;
  }
}
