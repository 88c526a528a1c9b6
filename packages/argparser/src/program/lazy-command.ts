import { INSPECT, isThenable, shownAs, wrongType } from '@x/internal';
import { Command } from './command.js';
import type { CommandDefinition } from '../command/definition.js';
import type { Parsed } from '../command/inference.js';
import { StillLoading } from '../command/loading.js';
import { Scope } from '../command/scope.js';
import { Spec } from '../command/spec.js';

/** A command, or a module that has it as its default export. */
type Loaded<Result> = Command<string, Result> | { readonly default: Command<string, Result> };

/** What a parent needs in order to list a command, and the way to the rest of it. */
export interface LazyCommandDefinition<Name extends string = string, Result = Parsed> extends Pick<
  CommandDefinition,
  'description' | 'aliases' | 'hidden'
> {
  readonly name: Name;
  /** Is called when the command is first chosen, as in `() => import('./build.js')`. */
  readonly load: () => Loaded<Result> | PromiseLike<Loaded<Result>>;
}

/** What `lazyCommand` makes. It belongs in the `commands` of another command. */
export class LazyCommand<Name extends string = string, Result = Parsed> {
  readonly name: Name;
  readonly load: LazyCommandDefinition<Name, Result>['load'];
  /** @internal */
  readonly scope: Scope;
  #loading: Promise<unknown> | undefined;

  /** @internal */
  constructor(definition: LazyCommandDefinition<Name, Result>) {
    if (typeof definition !== 'object' || definition === null)
      throw wrongType('a definition', 'an object', definition);
    const { name, description, aliases, hidden, load } = definition;
    if (typeof load !== 'function') throw wrongType('load', 'a function', load);
    this.name = name;
    this.load = load;
    this.scope = new Scope(new Spec({ name, description, aliases, hidden }, [], () => this.#spec()));
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('LazyCommand', { name: this.name, isLoaded: this.scope.spec.loaded !== undefined });
  }

  #spec(): Spec {
    if (!this.#loading) {
      const result = this.load();
      if (!isThenable(result)) return this.#keep(result);
      // After a failure, the next use tries again.
      this.#loading = Promise.resolve(result)
        .then((loaded) => this.#keep(loaded))
        .finally(() => (this.#loading = undefined));
    }
    throw new StillLoading(this.name, this.#loading);
  }

  #keep(loaded: unknown): Spec {
    const found =
      typeof loaded === 'object' && loaded !== null && 'default' in loaded ? loaded.default : loaded;
    if (found instanceof Command) return (this.scope.spec.loaded = found.scope.spec);
    throw wrongType(`what ${this.name} loads`, 'a command, or a module whose default export is one', found);
  }
}

/**
 * Defines a nested command whose code is loaded only when it is chosen, so that a large program starts quickly.
 * @throws TypeError if the definition makes no sense.
 */
export function lazyCommand<const Name extends string, Result>(
  definition: LazyCommandDefinition<Name, Result>,
): LazyCommand<Name, Result> {
  return new LazyCommand(definition);
}
