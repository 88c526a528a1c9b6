/** Stands for a shared object in `postMessage` and `workerData`. Pass it to its class's `from`. */
export interface Handle<Kind extends string> {
  readonly kind: Kind;
  /** The object's memory. Its layout is private, and writing to it breaks the object. */
  readonly buffer: SharedArrayBuffer;
}
