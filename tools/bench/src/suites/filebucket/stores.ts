/** The stores that are compared, behind one interface. Each has its own loops, so none shares a call site. */
import { join } from 'node:path';
import { FileBucket, type FileBucketOptions } from '@x/filebucket';
import Database from 'better-sqlite3';
import { open } from 'lmdb';

export interface Store {
  putAll(keys: string[], values: Buffer[]): void;
  /** Reads each key into an array of the caller's own, and returns the sum of their `sample`s. */
  getAll(keys: string[]): number;
  get(key: string): Uint8Array | undefined;
  close(): void | Promise<void>;
}

export interface Entrant {
  name: string;
  open(folder: string): Store;
}

function sample(value: Uint8Array | undefined): number {
  if (value === undefined) throw new Error('A stored key is missing');
  return value.length + value[0] + value[value.length - 1];
}

export function storeOn(bucket: Pick<FileBucket, 'put' | 'get' | 'close'>): Store {
  return {
    putAll(keys, values) {
      for (let i = 0; i < keys.length; i++) bucket.put(keys[i], values[i]);
    },
    getAll(keys) {
      let sum = 0;
      for (const key of keys) sum += sample(bucket.get(key));
      return sum;
    },
    get: (key) => bucket.get(key),
    close: () => bucket.close(),
  };
}

export function bucketEntrant(name: string, options: FileBucketOptions = {}): Entrant {
  return { name, open: (folder) => storeOn(new FileBucket({ ...options, directory: folder })) };
}

function lmdbEntrant(name: string, useWritemap: boolean): Entrant {
  return {
    name,
    open(folder) {
      const db = open<Buffer, string>({
        path: join(folder, 'lmdb'),
        encoding: 'binary',
        noSync: true,
        noMemInit: true,
        useWritemap,
        mapSize: 2 ** 30,
      });
      return {
        putAll(keys, values) {
          db.transactionSync(() => {
            for (let i = 0; i < keys.length; i++) db.putSync(keys[i], values[i]);
          });
        },
        getAll(keys) {
          let sum = 0;
          for (const key of keys) sum += sample(db.getBinary(key));
          return sum;
        },
        get: (key) => db.getBinary(key),
        close: () => db.close(),
      };
    },
  };
}

export const lmdb = lmdbEntrant('lmdb', false);
export const lmdbWritemap = lmdbEntrant('lmdb, useWritemap', true);

export const sqlite: Entrant = {
  name: 'better-sqlite3',
  open(folder) {
    const db = new Database(join(folder, 'sqlite'));
    // Without this, SQLite's defensive mode ignores journal_mode = OFF.
    db.unsafeMode();
    const pragmas = [
      'page_size = 16384',
      'journal_mode = OFF',
      'synchronous = OFF',
      'locking_mode = EXCLUSIVE',
    ];
    for (const pragma of [...pragmas, `mmap_size = ${2 ** 30}`]) db.pragma(pragma);
    db.exec('CREATE TABLE bucket (key TEXT PRIMARY KEY, value BLOB)');
    const upsert = db.prepare<[string, Buffer]>(
      'INSERT INTO bucket VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value',
    );
    const select = db.prepare<[string], Buffer>('SELECT value FROM bucket WHERE key = ?').pluck();
    return {
      putAll: db.transaction((keys: string[], values: Buffer[]) => {
        for (let i = 0; i < keys.length; i++) upsert.run(keys[i], values[i]);
      }),
      getAll: db.transaction((keys: string[]) => {
        let sum = 0;
        for (const key of keys) sum += sample(select.get(key));
        return sum;
      }),
      get: (key) => select.get(key),
      close: () => void db.close(),
    };
  },
};
