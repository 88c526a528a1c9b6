import { randomUUID } from 'node:crypto';
import { ConcurrentHashMap, Lock } from '@x/concurrent';
import type { Settings } from '../bucket/options.js';
import { bestChecksum } from '../checksum/checksum.js';
import type { Checksum } from '../checksum/crc-tables.js';
import { closedError } from '../error.js';
import { BufferedFile } from '../file/buffered-file.js';
import { temporaryPath } from '../file/file-handle.js';
import { BlockAllocator } from '../space/block-allocator.js';
import { Space } from '../space/space.js';
import { CLOSED, Control, RETIRED } from './control.js';
import { KIND, LAYOUT_VERSION, type SharedBucketHandle } from './handle.js';
import { type Placement, placements } from './placement.js';
import { identify, reopen } from './reopen.js';
import { GuardedMapping, SharedFile } from './shared-file.js';
import { SharedWindow } from './shared-window.js';
import { SharedWords } from './shared-words.js';

const MAX_INDEX_BYTES = 2 ** 32;

/** By id. A pool's task may call `from` each time that it runs, and must not open the file each time. */
const inThisThread = new Map<string, WeakRef<SharedStorage>>();
const forgotten = /* @__PURE__ */ new FinalizationRegistry<string>((id) => {
  if (inThisThread.get(id)?.deref() === undefined) inThisThread.delete(id);
});
/** The buckets that this thread made. They stay until they are closed, since a handle may be on its way. */
const created = new Set<SharedStorage>();

/** The parts of one shared bucket, as one thread sees them. */
export class SharedStorage {
  readonly handle: SharedBucketHandle;
  readonly control: Control;
  /** Held for every change. */
  readonly lock: Lock;
  readonly index: ConcurrentHashMap<string, Placement>;
  /** The blocks that `putAsync` calls are writing to, by their first. */
  readonly reservations: ConcurrentHashMap<string, Placement>;
  readonly disk: SharedFile;
  readonly mapping: GuardedMapping | undefined;
  readonly window: SharedWindow;
  readonly file: BufferedFile;
  readonly allocator: BlockAllocator;
  readonly space: Space;
  readonly checksum: Checksum;
  /** Open objects, and their async calls under way. */
  #users = 1;

  private constructor(handle: SharedBucketHandle, control: Control, disk: SharedFile) {
    const { parts } = handle;
    this.handle = handle;
    this.control = control;
    this.lock = Lock.from(parts.lock);
    this.index = ConcurrentHashMap.from(parts.index, { values: placements });
    this.reservations = ConcurrentHashMap.from(parts.reservations, { values: placements });
    this.disk = disk;
    this.mapping = parts.mapped ? new GuardedMapping(disk, control) : undefined;
    this.window = new SharedWindow(control, parts.blockSize);
    this.file = new BufferedFile(disk, this.mapping, this.window);
    this.allocator = new BlockAllocator(new SharedWords(parts.holes));
    this.space = new Space(this.file, parts.blockSize, this.allocator);
    this.checksum = bestChecksum(parts.checksum);
    inThisThread.set(parts.id, new WeakRef(this));
    forgotten.register(this, parts.id);
  }

  /** Creates the file. If this throws, there is none. */
  static create(settings: Settings): SharedStorage {
    const { location, blockSize, initialRecords } = settings;
    // On Windows a file without a name cannot be opened again.
    const path =
      location.path ?? (process.platform === 'win32' ? temporaryPath(location.directory) : undefined);
    const control = new Control();
    const disk = new SharedFile({ ...location, path }, control);
    const storage = closingOnFailure(disk, () => {
      if (initialRecords > 0) disk.resize(initialRecords * blockSize);
      return new SharedStorage(createHandle(settings, control, disk), control, disk);
    });
    created.add(storage);
    return storage;
  }

  static open(handle: SharedBucketHandle): SharedStorage {
    const known = inThisThread.get(handle.parts.id)?.deref();
    const control = known?.control ?? new Control(handle.buffer);
    if (control.isClosed) throw closedError('bucket');
    if (known !== undefined) return known.retain();
    const disk = new SharedFile(reopen(handle.parts.file), control);
    return closingOnFailure(disk, () => new SharedStorage(handle, control, disk));
  }

  checkOpen(): void {
    if (this.control.isClosed) throw closedError('bucket');
  }

  retain(): this {
    this.#users++;
    return this;
  }

  /** The last user in this thread closes its descriptor. */
  release(): void {
    if (--this.#users > 0) return;
    inThisThread.delete(this.handle.parts.id);
    this.file.close();
  }

  /** Closes the bucket for all threads. It takes no lock, so a dead worker cannot hold it up. */
  destroy(): void {
    this.control.store(CLOSED, 1);
    this.control.raise(RETIRED);
    created.delete(this);
    this.disk.handle.unlink();
    this.disk.discard();
  }
}

function createHandle(settings: Settings, control: Control, disk: SharedFile): SharedBucketHandle {
  const { blockSize, mapped, checksum, initialRecords } = settings;
  // Writers take turns, so the maps need one segment each.
  const options = { values: placements, concurrencyLevel: 1 };
  const index = new ConcurrentHashMap({
    ...options,
    initialCapacity: initialRecords,
    maxBytes: MAX_INDEX_BYTES,
  });
  const parts = {
    layoutVersion: LAYOUT_VERSION,
    id: randomUUID(),
    file: identify(disk.handle),
    blockSize,
    mapped,
    checksum,
    lock: new Lock().handle,
    index: index.handle,
    reservations: new ConcurrentHashMap(options).handle,
    holes: new SharedWords().buffer,
  };
  return { kind: KIND, buffer: control.buffer, parts };
}

function closingOnFailure(disk: SharedFile, open: () => SharedStorage): SharedStorage {
  try {
    return open();
  } catch (error) {
    disk.handle.abandon();
    disk.close();
    throw error;
  }
}
