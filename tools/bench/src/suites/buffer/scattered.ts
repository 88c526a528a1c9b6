/** The same scattered 32-bit values on every run. */
export function scattered(count: number): Uint32Array {
  let state = 1;
  return Uint32Array.from({ length: count }, () => (state = Math.imul(state, 1_664_525) + 1_013_904_223));
}
