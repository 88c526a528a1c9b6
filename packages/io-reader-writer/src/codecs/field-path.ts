/** Builds the path to a field as an error passes out through the codecs, so that success pays nothing for it. */
import { IOError } from '@x/buffer';
import { DataError } from '../data-error.js';

interface Trail {
  field: string;
  offset: number;
  original: Error;
}

const trails = /* @__PURE__ */ new WeakMap<Error, Trail>();

/**
 * `error`, with a field's name or an element's index put before its path. It keeps its class.
 * @param offset Where the value lies, for an error that does not say.
 */
export function inField(error: unknown, step: string | number, offset: number): unknown {
  if (!(error instanceof IOError || error instanceof RangeError || error instanceof TypeError)) return error;
  const inner = trails.get(error) ?? { field: '', offset, original: error };
  const separator = inner.field === '' || inner.field.startsWith('[') ? '' : '.';
  const trail = {
    ...inner,
    field: `${typeof step === 'number' ? `[${step}]` : step}${separator}${inner.field}`,
  };
  const located = locate(trail);
  trails.set(located, trail);
  return located;
}

function locate({ field, offset, original }: Trail): Error {
  const placed = original instanceof IOError && original.offset !== undefined;
  const message = `${field}: ${placed ? '' : `at byte ${offset}: `}${original.message}`;
  if (original instanceof IOError) {
    const { code, wanted, index, path, systemCode } = original;
    const details = { field, offset: original.offset ?? offset, wanted, index, path, systemCode };
    return new DataError(code, message, { ...details, cause: original });
  }
  const Class = original instanceof RangeError ? RangeError : TypeError;
  return Object.assign(new Class(message, { cause: original }), { field, offset });
}
