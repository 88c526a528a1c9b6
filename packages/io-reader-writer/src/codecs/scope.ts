/** The earlier fields that a length or a choice may depend on. */
import { quote } from '@x/internal';

export type FieldValues = Record<string, unknown>;

/** The fields of a struct that have been read or written so far, and those of the structs around it. */
export interface Scope {
  readonly fields: FieldValues;
  readonly outer: Scope | undefined;
}

/**
 * What a field function is given: the earlier fields of its struct, and of the structs around that. TypeScript
 * cannot infer them, so each is typed as a number or a struct. For other types, annotate the parameter.
 */
export interface EarlierFields {
  readonly [name: string]: number & EarlierFields;
}

export type FieldFunction = (earlier: FieldValues) => unknown;

/** In a scope, stands for a length that the value being written left out, until a later field fills it in. */
export const GAP: unique symbol = /* @__PURE__ */ Symbol('gap');

/** The fields of the nearest struct that has one of this name. */
export function ownerOf(scope: Scope | undefined, name: string): FieldValues {
  for (let link = scope; link; link = link.outer) if (Object.hasOwn(link.fields, name)) return link.fields;
  throw new TypeError(`no earlier field is named ${quote(name)}`);
}

export function valueOf(scope: Scope | undefined, name: string): unknown {
  const near = scope?.fields[name];
  if (typeof near === 'number' || typeof near === 'string') return near;
  const value = ownerOf(scope, name)[name];
  return value === GAP ? notKnownYet(name) : value;
}

/** All the fields as one object. An inner field hides an outer one of the same name. */
export function visibleFields(scope: Scope | undefined): FieldValues {
  if (!scope?.outer) return scope?.fields ?? {};
  return copyInto({}, scope);
}

/** `visibleFields` while writing. A length that is not filled in yet throws when it is looked at. */
export function knownFields(scope: Scope | undefined): FieldValues {
  const fields = scope ? copyInto({}, scope) : {};
  for (const name in fields) {
    if (fields[name] === GAP) Object.defineProperty(fields, name, { get: () => notKnownYet(name) });
  }
  return fields;
}

function copyInto(target: FieldValues, { fields, outer }: Scope): FieldValues {
  return Object.assign(outer ? copyInto(target, outer) : target, fields);
}

function notKnownYet(name: string): never {
  throw new TypeError(
    `the field ${quote(name)} is needed before it can be filled in, so the value must give it`,
  );
}
