/** An element or its attributes, as an object. */
export type Properties = Record<string, unknown>;

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}

/** Sets an own property, even one called `__proto__` or one that a frozen prototype has. */
export function define(target: Properties, key: string, value: unknown): void {
  if (target[key] === undefined) target[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Adds a child under its name. As in xml2js, an inherited property counts as an earlier child, so that the
 * first `<constructor>` is the second item of its array.
 */
export function append(target: Properties, key: string, value: unknown, isAlwaysArray: boolean): void {
  const earlier = target[key];
  if (earlier === undefined && !(key in target)) target[key] = isAlwaysArray ? [value] : value;
  else if (Array.isArray(earlier)) earlier.push(value);
  else define(target, key, [earlier, value]);
}
