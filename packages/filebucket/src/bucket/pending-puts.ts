/** The `putAsync` calls under way for one key. */
interface Pending {
  /** Oldest first. Each is the private copy made for one call, and so identifies it. */
  values: Uint8Array[];
  /** The key has no value but these, and goes if they all fail. */
  isNew: boolean;
}

/**
 * Values on their way to the file, by entry. Readers see the newest at once, which makes calls take effect
 * in the order in which they are made, in whatever order the writes end.
 */
export class PendingPuts<Entry> {
  readonly #byEntry = new Map<Entry, Pending>();

  newest(entry: Entry): Uint8Array | undefined {
    return this.#byEntry.size === 0 ? undefined : this.#byEntry.get(entry)?.values.at(-1);
  }

  entries(): Iterable<Entry> {
    return this.#byEntry.keys();
  }

  add(entry: Entry, value: Uint8Array, isNew: boolean): void {
    const pending = this.#byEntry.get(entry);
    if (pending === undefined) this.#byEntry.set(entry, { values: [value], isNew });
    else pending.values.push(value);
  }

  /** Notes that a value is written. Returns false if a later call has made it obsolete. */
  succeed(entry: Entry, value: Uint8Array): boolean {
    const pending = this.#byEntry.get(entry);
    const place = pending?.values.indexOf(value) ?? -1;
    if (pending === undefined || place === -1) return false;
    pending.values.splice(0, place + 1);
    pending.isNew = false;
    if (pending.values.length === 0) this.#byEntry.delete(entry);
    return true;
  }

  /** Withdraws a value, if it is still here. Returns true if that leaves the key without any. */
  fail(entry: Entry, value: Uint8Array): boolean {
    const pending = this.#byEntry.get(entry);
    const place = pending?.values.indexOf(value) ?? -1;
    if (pending === undefined || place === -1) return false;
    pending.values.splice(place, 1);
    if (pending.values.length > 0) return false;
    this.#byEntry.delete(entry);
    return pending.isNew;
  }

  /** Makes all of an entry's values obsolete. */
  drop(entry: Entry): void {
    if (this.#byEntry.size > 0) this.#byEntry.delete(entry);
  }

  clear(): void {
    this.#byEntry.clear();
  }
}
