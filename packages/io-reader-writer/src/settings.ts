/** Refuses what callers put in the place of options by mistake, and would otherwise be ignored. */
import { checkOptions } from '@x/internal';

/** `checkOptions`, which here also refuses a bare Encoding, allocator or codec. */
export function checkSettings<Options extends object>(options: Options): Options {
  checkOptions(options);
  if ('unitSize' in options && 'decoder' in options) throw misplaced('an Encoding', 'encoding');
  if ('allocate' in options) throw misplaced('an allocator', 'allocator');
  if ('plan' in options && 'encode' in options) throw misplaced('a codec', 'prefix');
  return options;
}

function misplaced(what: string, key: string): TypeError {
  return new TypeError(`options must be an object, got ${what}: pass it as { ${key} }`);
}
