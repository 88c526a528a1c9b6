/** Reads one of the `@unicode/unicode-*` packages. */
import type { Mapping } from './encode.js';

export class UnicodeData {
  readonly packageName: string;

  constructor(version: string) {
    this.packageName = `@unicode/unicode-${version}`;
  }

  /** The code points that have one of these values of a property. */
  async set(property: string, ...values: string[]): Promise<number[]> {
    return (await this.#load<number[]>(property, values)).flat();
  }

  /** These kinds of a mapping, as one. */
  async mapping(property: string, ...values: string[]): Promise<Mapping> {
    const maps = await this.#load<Map<number, number | number[]>>(property, values);
    return new Map(maps.flatMap((map) => [...map]).map(([source, target]) => [source, [target].flat()]));
  }

  async #load<Data>(property: string, values: string[]): Promise<Data[]> {
    const modules = values.map(
      // The package has one such module for each value: a Map for a mapping, an array otherwise.
      (value) =>
        import(`${this.packageName}/${property}/${value}/code-points.mjs`) as Promise<{ default: Data }>,
    );
    return (await Promise.all(modules)).map((module) => module.default);
  }
}
