const FINAL_ROUNDS = 3;

/**
 * HalfSipHash-1-3 of `byteLength` bytes, which are padded with zeros to whole words. Unlike the quicker
 * hashes, it has no known collisions that hold for every seed, so chosen keys cannot flood a bucket.
 */
export function halfSipHash(words: Int32Array, byteLength: number, seed0: number, seed1: number): number {
  let v0 = seed0;
  let v1 = seed1;
  let v2 = seed0 ^ 0x6c796765;
  let v3 = seed1 ^ 0x74656462;
  const last = byteLength >>> 2;
  for (let i = 0; i <= last + FINAL_ROUNDS; i++) {
    let word = 0;
    if (i < last) word = words[i];
    else if (i === last) word = (byteLength << 24) | (byteLength & 3 ? words[i] : 0);
    else if (i === last + 1) v2 ^= 0xff;

    v3 ^= word;
    v0 = (v0 + v1) | 0;
    v1 = ((v1 << 5) | (v1 >>> 27)) ^ v0;
    v0 = (v0 << 16) | (v0 >>> 16);
    v2 = (v2 + v3) | 0;
    v3 = ((v3 << 8) | (v3 >>> 24)) ^ v2;
    v0 = (v0 + v3) | 0;
    v3 = ((v3 << 7) | (v3 >>> 25)) ^ v0;
    v2 = (v2 + v1) | 0;
    v1 = ((v1 << 13) | (v1 >>> 19)) ^ v2;
    v2 = (v2 << 16) | (v2 >>> 16);
    v0 ^= word;
  }
  return v1 ^ v3;
}
