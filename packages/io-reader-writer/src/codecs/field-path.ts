/** Builds the path to a field as an error passes out through the codecs, so that success pays nothing for it. */
import { IOError } from '@x/buffer';
import { isRangeError, isTypeError } from '@x/internal';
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
  if (!(error instanceof IOError || isRangeError(error) || isTypeError(error))) return error;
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
  const place = `${field}: ${placed ? '' : `at byte ${offset}: `}`;
  if (original instanceof IOError) {
    const { code, wanted, index, path, systemCode, remedy, problem = original.message } = original;
    const details = { field, offset: original.offset ?? offset, wanted, index, path, systemCode, remedy };
    return new DataError(code, place + problem, { ...details, cause: original });
  }
  const Class = isRangeError(original) ? RangeError : TypeError;
  return Object.assign(new Class(place + original.message, { cause: original }), { field, offset });
}
