import { checkString, INSPECT, previewItems, shownAs, wrongType } from '@x/internal';
import type { Reader } from '../binary/reader.js';
import type { Writer } from '../binary/writer.js';
import type { Readable, Writable } from '../values.js';
import { Codec } from './codec.js';

/** An object that can write itself, and fill itself in again. */
export interface Picklable extends Writable<Writer>, Readable<unknown, Reader> {}

/**
 * A codec for objects of the registered classes: the class's id as a string, and then whatever the object
 * writes. No other class is ever constructed; an unknown id is an IOError `corrupt`.
 */
export class PickleRegistry<Base extends Picklable = Picklable> extends Codec<Base> {
  readonly #factories = new Map<string, () => Base>();
  readonly #ids = new Map<unknown, string>();

  constructor() {
    super({
      read: (reader) => this.#thaw(reader),
      write: (writer, object) => this.#freeze(writer, object),
    });
  }

  /**
   * @param id Stored with each object, so it must never change. A subclass needs its own.
   * @param create Makes the blank object that is read into, if the constructor needs arguments.
   */
  register(id: string, Class: new () => Base): this;
  register<Instance extends Base>(
    id: string,
    Class: new (...args: never[]) => Instance,
    create: () => Instance,
  ): this;
  register(id: string, Class: new () => Base, create = (): Base => new Class()): this {
    if (typeof Class !== 'function') throw wrongType('Class', 'a class', Class);
    if (this.#factories.has(checkString('id', id)))
      throw new RangeError(`the id "${id}" is already registered`);
    if (this.#ids.has(Class.prototype)) throw new RangeError(`the class ${Class.name} is already registered`);
    this.#factories.set(id, create);
    this.#ids.set(Class.prototype, id);
    return this;
  }

  /** @internal */
  override [INSPECT](): object {
    return shownAs('PickleRegistry', { ids: previewItems(this.#factories.keys(), this.#factories.size) });
  }

  #thaw(reader: Reader): Base {
    const { offset } = reader;
    const id = reader.string();
    const object = this.#factories.get(id)?.();
    if (!object) {
      const problem = `no class is registered with the id ${JSON.stringify(id.slice(0, 100))}`;
      throw reader.input.error('corrupt', problem, { offset });
    }
    object.read(reader);
    return object;
  }

  #freeze(writer: Writer, object: Base): void {
    const id =
      typeof object === 'object' && object ? this.#ids.get(Object.getPrototypeOf(object)) : undefined;
    if (id === undefined) throw wrongType('a pickled object', 'of a registered class', object);
    object.write(writer.string(id));
  }
}
