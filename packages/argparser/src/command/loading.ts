/** Lets synchronous code reach a lazy command: it stops, and a caller that can wait tries again. */
import { observed } from './convert.js';

/** To a caller that cannot wait, this is the TypeError that says so. */
export class StillLoading extends TypeError {
  readonly loaded: Promise<unknown>;

  constructor(name: string, loaded: Promise<unknown>) {
    super(`the command ${name} loads asynchronously; use run`);
    this.loaded = observed(loaded);
  }
}

/** Repeats `action` until every command that it needs has been loaded. */
export async function whenLoaded<Result>(action: () => Result): Promise<Result> {
  for (;;) {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof StillLoading)) throw error;
      await error.loaded;
    }
  }
}
