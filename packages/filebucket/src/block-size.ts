/** The unit in which a bucket hands out space, in bytes. Each value takes a whole number of blocks. */
export const BlockSize = {
  EighthK: 128,
  HalfK: 512,
  OneK: 1024,
  TwoK: 2048,
  FourK: 4096,
  EightK: 8192,
  SixteenK: 16384,
  ThirtyTwoK: 32768,
  SixtyFourK: 65536,
} as const;

/** One of the values of `BlockSize`: a number of bytes. */
export type BlockSize = (typeof BlockSize)[keyof typeof BlockSize];
