/** From now on, counts the bytes that `scan` reads in every new WebAssembly instance. */
export function countScans() {
  const counter = { byteCount: 0 };
  if (typeof WebAssembly === 'undefined') return counter;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const instance = new Instance(...args);
      const { scan } = instance.exports;
      if (scan === undefined) return instance;
      // It takes the address to start at, and returns the one that it has reached.
      const counted = (start, ...rest) => {
        const end = scan(start, ...rest);
        counter.byteCount += end - start;
        return end;
      };
      return { exports: { ...instance.exports, scan: counted } };
    },
  });
  return counter;
}
