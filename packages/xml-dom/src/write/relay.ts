import { Conduit } from '@x/buffer';

/** Passes output on to a conduit that may come from another copy of `@x/buffer`, which a buffer would not take. */
export class Relay extends Conduit {
  readonly #sink: Conduit;

  constructor(sink: Conduit) {
    super();
    this.#sink = sink;
  }

  override get name(): string {
    return this.#sink.name;
  }

  override get bufferSize(): number {
    return this.#sink.bufferSize;
  }

  read(dst: Uint8Array): number | null {
    return this.#sink.read(dst);
  }

  write(src: Uint8Array): number | null {
    return this.#sink.write(src);
  }

  override flush(): this {
    // Closing flushes, and the sink may have been closed by its owner.
    if (this.#sink.isAlive) this.#sink.flush();
    return this;
  }

  protected override release(): void {
    this.#sink.close();
  }
}
