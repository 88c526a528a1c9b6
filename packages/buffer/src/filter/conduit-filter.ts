import type { Channel, SeekAnchor } from '../conduit/channel.js';
import type { Conduit } from '../conduit/conduit.js';
import { IOError } from '../io-error.js';

/**
 * A stage in front of a conduit. Override `read`, `write` or both, and call `this.next` to reach the rest of
 * the chain, or take the bytes from somewhere else. A filter serves one conduit.
 */
export abstract class ConduitFilter {
  #next: Channel | undefined;

  /** The filter attached before this one, or the conduit itself. */
  protected get next(): Channel {
    if (!this.#next) throw new TypeError(`${this.constructor.name} is not attached to a conduit`);
    return this.#next;
  }

  /** Called by `attach`. An override must call `super.bind`. */
  bind(_conduit: Conduit, next: Channel): void {
    if (this.#next) throw new TypeError(`${this.constructor.name} is attached to a conduit already`);
    this.#next = next;
  }

  /** Called once as the conduit closes, after `flush` and while `next` still works: the place for a trailer. */
  unbind(): void {}

  /**
   * As `Conduit.read`. By default the bytes pass unchanged. On an AsyncConduit, `next.read` returns 0 while no input
   * has arrived: return 0 too, and this is called again once some has.
   */
  read(dst: Uint8Array): number | null {
    return this.next.read(dst);
  }

  /** As `Conduit.write`: the result counts bytes taken from `src`, not bytes passed on. */
  write(src: Uint8Array): number | null {
    return this.next.write(src);
  }

  /** Passes on any output that the filter holds. An override ends with `super.flush()`. */
  flush(): void {
    this.next.flush();
  }

  /** Refuses, since a filter may hold state. One that maps each byte alone can return `this.next.seek(…)`. */
  seek(_offset: number, _anchor?: SeekAnchor): number {
    throw new IOError('unsupported', `cannot seek through ${this.constructor.name}`);
  }
}
