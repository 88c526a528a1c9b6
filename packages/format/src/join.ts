/** `left + right`. The operator is a call even when one side is empty, which costs more than these tests. */
export function join(left: string, right: string): string {
  if (!left) return right;
  return right ? left + right : left;
}
