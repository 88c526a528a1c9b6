/** Seeded sample data. */

/** Numbers from 0 up to 1, by a linear congruential generator. */
export function randomNumbers(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Lower-case letters; with `accent`, one of them is not ASCII. */
export function word(random: () => number, min: number, max: number, accent = false): string {
  const length = min + Math.floor(random() * (max - min + 1));
  const codes = Array.from({ length }, () => 0x61 + Math.floor(random() * 26));
  if (accent) codes[Math.floor(random() * length)] = 0xe9;
  return String.fromCharCode(...codes);
}
