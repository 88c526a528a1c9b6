type Value = Uint8Array<ArrayBuffer> | undefined;

/** One `getAsync` call. */
interface Call {
  /** Set if the key was changed before the call's own read had ended. */
  answer?: () => Value;
}

/** Keeps the `getAsync` calls of one object from seeing what that object does after them. */
export class PendingGets {
  readonly #byKey = new Map<string, Set<Call>>();
  readonly #readNow: (key: string) => Value;

  constructor(readNow: (key: string) => Value) {
    this.#readNow = readNow;
  }

  /** The outcome of `read`, unless `answer` comes first. */
  async track(key: string, read: Promise<Value>): Promise<Value> {
    const call: Call = {};
    const calls = this.#byKey.get(key) ?? new Set();
    this.#byKey.set(key, calls.add(call));
    await Promise.allSettled([read]);
    if (call.answer !== undefined) return call.answer();
    calls.delete(call);
    if (calls.size === 0) this.#byKey.delete(key);
    return read;
  }

  /** Call it before a change to the key. */
  answer(key: string): void {
    const calls = this.#byKey.size === 0 ? undefined : this.#byKey.get(key);
    if (calls === undefined) return;
    this.#byKey.delete(key);
    let answer: () => Value;
    try {
      const value = this.#readNow(key);
      answer = () => value?.slice();
    } catch (error) {
      answer = () => {
        throw error;
      };
    }
    for (const call of calls) call.answer = answer;
  }

  answerAll(): void {
    for (const key of this.#byKey.keys()) this.answer(key);
  }
}
