/** Refuses what callers put in the place of options by mistake, and would otherwise be ignored. */
import { isAbortSignal, isAnyArrayBuffer, isObject, isSharedArrayBuffer } from './kinds.js';
import { wrongType } from './misuse.js';

/**
 * Returns the options. Unknown keys are allowed, and the `false` of `isStrict && { … }` stands for none.
 * @throws TypeError for a string, number or other primitive, an array, bytes, a bare AbortSignal, or the handle
 * of a shared object.
 */
export function checkOptions<Options extends object>(options: Options, name = 'options'): Options {
  // Each mistaken object has one of these keys and options seldom do, so the usual case ends here.
  if (isObject(options) && !('aborted' in options || 'buffer' in options || 'slice' in options))
    return options;
  if (Object.is(options, false)) return Object.assign({}, options);
  refuseMistake(options, name);
  return options;
}

/**
 * `checkOptions` for the second parameter of a function that may be given to `map`, as in `texts.map(parse)`.
 * The index that arrives there, like `undefined` and `null`, stands for no options. So does the `false` of
 * `isStrict && { … }`.
 */
export function optionsOrIndex<Options extends object>(
  options: Options | number | false | null | undefined,
  name = 'options',
): Partial<Options> {
  if (options === undefined || options === null || options === false) return {};
  if (typeof options !== 'number') return checkOptions(options, name);
  if (Number.isInteger(options) && options >= 0) return {};
  throw wrongType(name, 'an object', options);
}

function refuseMistake(options: unknown, name: string): void {
  if (
    !isObject(options) ||
    Array.isArray(options) ||
    ArrayBuffer.isView(options) ||
    isAnyArrayBuffer(options)
  ) {
    throw wrongType(name, 'an object', options);
  }
  if (isAbortSignal(options)) {
    throw new TypeError(`${name} must be an object, got an AbortSignal: pass it as { signal }`);
  }
  if ('kind' in options && 'buffer' in options && isSharedArrayBuffer(options.buffer)) {
    throw new TypeError(`${name} must be an object, got a handle: pass it to ${String(options.kind)}.from()`);
  }
}
