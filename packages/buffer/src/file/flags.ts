/** What the flags of `fs.open` mean. */
import { describe } from '@x/internal';

const FLAGS = ['r', 'r+', 'rs+', 'w', 'wx', 'w+', 'wx+', 'a', 'ax', 'as', 'a+', 'ax+', 'as+'] as const;

/** As in `fs.open`. A number is a combination of `fs.constants.O_…`. */
export type FileFlags = (typeof FLAGS)[number] | number;

export interface Access {
  reads: boolean;
  writes: boolean;
  appends: boolean;
  truncates: boolean;
}

export function accessOf(flags: FileFlags): Access {
  if (typeof flags === 'number') {
    const { O_APPEND, O_RDWR, O_TRUNC, O_WRONLY } = process.getBuiltinModule('node:fs').constants;
    const has = (bits: number): boolean => (flags & bits) !== 0;
    return {
      reads: !has(O_WRONLY),
      writes: has(O_WRONLY | O_RDWR),
      appends: has(O_APPEND),
      truncates: has(O_TRUNC),
    };
  }
  if (!FLAGS.includes(flags))
    throw new RangeError(`flags must be one of ${FLAGS.join(', ')}, got ${describe(flags)}`);
  return {
    reads: flags === 'r' || flags.endsWith('+'),
    writes: flags !== 'r',
    appends: flags.startsWith('a'),
    truncates: flags === 'w' || flags === 'w+',
  };
}
