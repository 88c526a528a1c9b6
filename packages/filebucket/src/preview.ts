import { previewItems, previewText, shownAs } from '@x/internal';

interface Store {
  readonly size: number;
  keys(): Iterable<string>;
}

/** What `console.log` shows of a bucket or cache: a few keys, and no value, which would have to be read. */
export function previewStore(name: string, isClosed: boolean, store: Store, details: () => object): object {
  if (isClosed) return shownAs(name, { closed: true });
  const { size } = store;
  return shownAs(name, { size, ...details(), keys: previewItems(store.keys(), size).map(previewText) });
}
