/** The contenders. Each has its own loops, so that no two share a call site. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { ConcurrentHashMap, type MapHandle } from '@x/concurrent';
import { open as openLmdb } from 'lmdb';
import { ENTRY_COUNT, type Entries, LONGEST_KEY, LONGEST_VALUE, weigh } from './entries.js';

/** A thread's way to a store. */
export interface Client {
  /** Gets each key, and returns the sum of `weigh` over the values. */
  getAll(keys: string[]): number | Promise<number>;
  setAll(entries: Entries): void | Promise<void>;
  close?(): void | Promise<void>;
}

export interface Store<Address = unknown> {
  /** On the main thread: makes an empty store, and returns what gives each thread its address. */
  create(folder: string): () => Address;
  connect(address: Address): Client;
  /** Each thread has a copy of its own. */
  unshared?: boolean;
}

const ours: Store<MapHandle> = {
  create() {
    const { handle } = new ConcurrentHashMap({ initialCapacity: ENTRY_COUNT });
    return () => handle;
  },
  connect(handle) {
    const map = ConcurrentHashMap.from(handle);
    return {
      getAll(keys) {
        let sum = 0;
        for (const key of keys) sum += weigh(map.get(key));
        return sum;
      },
      setAll({ keys, values }) {
        for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
      },
    };
  },
};

interface SharedMap {
  get(key: string, options?: { lockExclusive: boolean }): string | undefined;
  set(key: string, value: string, options?: { lockExclusive: boolean }): void;
  lockExclusive(): void;
  unlockExclusive(): void;
}

// The package's own declarations do not parse.
const SharedMap = createRequire(import.meta.url)('sharedmap') as {
  new (maxSize: number, keySize: number, valueSize: number): SharedMap;
  prototype: SharedMap;
};

function createSharedMap(): () => SharedMap {
  const map = new SharedMap(ENTRY_COUNT * 4, LONGEST_KEY + 1, LONGEST_VALUE + 1);
  return () => map;
}

const sharedMap: Store<SharedMap> = {
  create: createSharedMap,
  connect(map) {
    Object.setPrototypeOf(map, SharedMap.prototype);
    return {
      getAll(keys) {
        let sum = 0;
        for (const key of keys) sum += weigh(map.get(key));
        return sum;
      },
      setAll({ keys, values }) {
        for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
      },
    };
  },
};

const lockedSharedMap: Store<SharedMap> = {
  create: createSharedMap,
  connect(map) {
    Object.setPrototypeOf(map, SharedMap.prototype);
    const held = { lockExclusive: true };
    return {
      getAll(keys) {
        let sum = 0;
        map.lockExclusive();
        for (const key of keys) sum += weigh(map.get(key, held));
        map.unlockExclusive();
        return sum;
      },
      setAll({ keys, values }) {
        map.lockExclusive();
        for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i], held);
        map.unlockExclusive();
      },
    };
  },
};

let databaseCount = 0;

const lmdb: Store<string> = {
  create(folder) {
    const path = join(folder, `${databaseCount++}.mdb`);
    return () => path;
  },
  connect(path) {
    const settings = { noSync: true, useWritemap: true, overlappingSync: false, mapSize: 1 << 26 };
    const database = openLmdb<string, string>({ path, encoding: 'string', ...settings });
    return {
      getAll(keys) {
        let sum = 0;
        database.resetReadTxn();
        for (const key of keys) sum += weigh(database.get(key));
        return sum;
      },
      setAll({ keys, values }) {
        database.transactionSync(() => {
          for (let i = 0; i < keys.length; i++) database.putSync(keys[i], values[i]);
        });
      },
      close: () => database.close(),
    };
  },
};

const IN_FLIGHT = 1000;

/** Sends `count` requests, without waiting for the answer to one before sending the next. */
function pipeline(port: MessagePort, count: number, request: (index: number) => unknown): Promise<number> {
  return new Promise((resolve) => {
    let sent = 0;
    let answered = 0;
    let sum = 0;
    port.on('message', (value: string | undefined) => {
      sum += weigh(value);
      if (sent < count) port.postMessage(request(sent++));
      if (++answered < count) return;
      port.removeAllListeners('message');
      resolve(sum);
    });
    while (sent < Math.min(IN_FLIGHT, count)) port.postMessage(request(sent++));
  });
}

const messages: Store<MessagePort> = {
  create() {
    const map = new Map<string, string>();
    return () => {
      const { port1, port2 } = new MessageChannel();
      port1.on('message', (request: string | [string, string]) => {
        if (typeof request !== 'string') map.set(request[0], request[1]);
        port1.postMessage(typeof request === 'string' ? map.get(request) : undefined);
      });
      return port2;
    };
  },
  connect: (port) => ({
    getAll: (keys) => pipeline(port, keys.length, (i) => keys[i]),
    async setAll({ keys, values }) {
      await pipeline(port, keys.length, (i) => [keys[i], values[i]]);
    },
    close: () => port.close(),
  }),
};

const nativeMap: Store<null> = {
  unshared: true,
  create: () => () => null,
  connect() {
    const map = new Map<string, string>();
    return {
      getAll(keys) {
        let sum = 0;
        for (const key of keys) sum += weigh(map.get(key));
        return sum;
      },
      setAll({ keys, values }) {
        for (let i = 0; i < keys.length; i++) map.set(keys[i], values[i]);
      },
    };
  },
};

export const OURS = '@x/concurrent';
export const LOCKED_SHAREDMAP = 'sharedmap, locked throughout';

export const stores: Record<string, Store> = {
  [OURS]: ours,
  sharedmap: sharedMap,
  [LOCKED_SHAREDMAP]: lockedSharedMap,
  lmdb,
  postMessage: messages,
  'Map (not shared)': nativeMap,
};
