/** What `console.log` shows of an object: its content rather than its storage, and never very much. */

const MAX_SHOWN_BYTES = 32;
const MAX_SHOWN_UNITS = 200;
const MAX_SHOWN_ITEMS = 20;

/** The key of the method that Node, Bun and Deno call to show an object. Mark that method as internal. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** What an `[INSPECT]` method returns in order to be shown as `Name { field: value }`. */
export function shownAs(name: string, fields: object): object {
  const Named = Object.defineProperty(class {}, 'name', { value: name });
  return Object.assign(new Named(), fields);
}

/** The start of a text, followed by how much is left out. */
export function previewText(text: string): string {
  const left = text.length - MAX_SHOWN_UNITS;
  return left > 0 ? `${text.slice(0, MAX_SHOWN_UNITS)}… ${left} more` : text;
}

/** The first bytes in hexadecimal, followed by how many are left out. */
export function previewBytes(bytes: Uint8Array): string {
  const shown = Array.from(bytes.subarray(0, MAX_SHOWN_BYTES), (byte) => byte.toString(16).padStart(2, '0'));
  if (bytes.length > shown.length) shown.push(`… ${bytes.length - shown.length} more`);
  return shown.join(' ');
}

/** The first of `count` items, followed by how many are left out. It takes no more than it shows. */
export function previewItems<Item>(items: Iterable<Item>, count: number): (Item | string)[] {
  const shown: (Item | string)[] = [];
  for (const item of items) if (shown.push(item) === MAX_SHOWN_ITEMS) break;
  if (count > shown.length) shown.push(`… ${count - shown.length} more`);
  return shown;
}
