/** The options of a Reader, and their checks. */
import type { Encoding } from '@x/buffer';
import { checkLimit } from '@x/internal';
import { DEFAULT_MAX_TOKEN_LENGTH } from '../tokens/scanner.js';
import { DEFAULT_MAX_DEPTH } from '../values.js';
import type { AllocatorChoice } from './allocator.js';
import type { Endian } from './wire.js';

/** The options of a Reader, and of a codec's `decode`. */
export interface ReaderOptions {
  /** Default: `little`. The encodings `utf-16` and `utf-32` follow it. */
  endian?: Endian | undefined;
  /** A label or an Encoding of `@x/buffer`. Default: `utf-8`. */
  encoding?: string | Encoding | undefined;
  /** Where arrays get their memory. Default: `copy`. */
  allocator?: AllocatorChoice | undefined;
  /** The most bytes in one array, string or list. Default: 1 GiB. */
  maxArrayBytes?: number | undefined;
  /** How deep objects and recursive codecs may nest. Default: 500. */
  maxDepth?: number | undefined;
  /** The most of the JavaScript heap that one value may take, by an estimate. Default: half of the heap. */
  maxHeapBytes?: number | undefined;
  /** The most bytes in a `token`. Default: 64 MiB. */
  maxTokenLength?: number | undefined;
}

export interface Limits {
  readonly maxArrayBytes: number;
  readonly maxDepth: number;
  readonly maxTokenLength: number;
}

const DEFAULT_MAX_ARRAY_BYTES = 0x4000_0000;

export function checkLimits(options: ReaderOptions): Limits {
  return {
    maxArrayBytes: checkLimit('maxArrayBytes', options.maxArrayBytes ?? DEFAULT_MAX_ARRAY_BYTES),
    maxDepth: checkLimit('maxDepth', options.maxDepth ?? DEFAULT_MAX_DEPTH),
    maxTokenLength: checkLimit('maxTokenLength', options.maxTokenLength ?? DEFAULT_MAX_TOKEN_LENGTH),
  };
}
