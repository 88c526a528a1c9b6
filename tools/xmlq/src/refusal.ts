import type { Position } from '@x/xml-dom';

/** The command cannot be carried out on this document. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly position: Position | undefined;

  constructor(reason: string, position?: Position) {
    super(reason);
    this.position = position;
  }
}

/** Does something to a document. The library refuses a name, value or place with a RangeError or a TypeError. */
export function refusing<Result>(
  work: () => Result,
  place?: { readonly position: Position | undefined },
): Result {
  try {
    return work();
  } catch (error) {
    const isRefused = error instanceof RangeError || error instanceof TypeError;
    throw isRefused ? new Refusal(error.message, place?.position) : error;
  }
}
