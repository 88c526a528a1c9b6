/** Type tests that, unlike `instanceof`, hold for values of another realm, such as a test runner's sandbox. */

/** The built-in type of a value: `Map`, `Uint8Array`, `Object`, `Null`. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** An object that is not null and not a function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** An object literal, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  // Another realm's Object.prototype.
  return isObject(prototype) && Object.hasOwn(prototype, 'isPrototypeOf');
}

/** `Array.isArray`, for read-only arrays and without widening the items to `any`. */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A Uint8Array, which a Node Buffer is too. */
export function isBytes(value: unknown): value is Uint8Array {
  // Any value may be asked for a property; the tag is faster than instanceof.
  return (value as Partial<Uint8Array> | null | undefined)?.[Symbol.toStringTag] === 'Uint8Array';
}

/** The class of a typed array, such as `Float64Array`; undefined for any other value. */
export function typedArrayName(value: unknown): string | undefined {
  // A DataView is the one view without a length.
  return ArrayBuffer.isView(value) && 'length' in value ? typeName(value) : undefined;
}

export function isSharedArrayBuffer(value: unknown): value is SharedArrayBuffer {
  return hasTag(value, 'SharedArrayBuffer');
}

/** An ArrayBuffer or a SharedArrayBuffer. */
export function isAnyArrayBuffer(value: unknown): value is ArrayBufferLike {
  return hasTag(value, 'ArrayBuffer') || hasTag(value, 'SharedArrayBuffer');
}

/** Whatever `await` waits for. `Promise.resolve(value)` makes a promise of this realm from it. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    (isObject(value) || typeof value === 'function') && 'then' in value && typeof value.then === 'function'
  );
}

/** A native promise, as an async function returns. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return hasTag(value, 'Promise');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return hasTag(value, 'Map');
}

export function isSet(value: unknown): value is Set<unknown> {
  return hasTag(value, 'Set');
}

export function isUrl(value: unknown): value is URL {
  return hasTag(value, 'URL');
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && typeName(value) === 'Date';
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && typeName(value) === 'RegExp';
}

/** A Blob or a File. */
export function isBlob(value: unknown): value is Blob {
  return hasTag(value, 'Blob') || hasTag(value, 'File');
}

/** Whatever `for…of` takes, which includes a string. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  if (!isObject(value)) return typeof value === 'string';
  return Symbol.iterator in value && typeof value[Symbol.iterator] === 'function';
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return (
    isObject(value) && Symbol.asyncIterator in value && typeof value[Symbol.asyncIterator] === 'function'
  );
}

/** The part of an AbortSignal that the packages use. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** An AbortSignal, whether Node's, a browser's, jsdom's or a polyfill's. */
export function isAbortSignal(value: unknown): value is Signal {
  return (
    isObject(value) &&
    'aborted' in value &&
    'addEventListener' in value &&
    typeof value.addEventListener === 'function'
  );
}

function hasTag(value: unknown, tag: string): boolean {
  return isObject(value) && Symbol.toStringTag in value && value[Symbol.toStringTag] === tag;
}
