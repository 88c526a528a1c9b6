/** The part of restructure that the benchmark uses. It ships no types. */
declare module 'restructure' {
  interface Type {
    fromBuffer(bytes: Uint8Array): unknown;
    toBuffer(value: unknown): Uint8Array;
  }
  export const uint8: Type;
  export const uint32le: Type;
  export const int32le: Type;
  export const doublele: Type;
  export const String: new (length: Type, encoding: string) => Type;
  export const Array: new (item: Type, length: Type) => Type;
  export const Struct: new (fields: Record<string, Type>) => Type;
}
