/** The C library's mapping calls, through koffi, which is loaded at the first mapping. */
import type * as Koffi from 'koffi';
import { requirePeer } from '@x/internal';
import type { Named } from '../conduit/channel.js';
import { IOError } from '../io-error.js';

const PROT_READ_WRITE = 0x1 | 0x2;
const MAP_SHARED = 0x1;
const MAP_PRIVATE = 0x2;
const MAP_FAILED = 0xffff_ffff_ffff_ffffn;

/** The constants that differ between systems. */
const SYSTEMS: Partial<Record<string, { msSync: number; mapNoReserve: number }>> = {
  linux: { msSync: 0x4, mapNoReserve: 0x4000 },
  darwin: { msSync: 0x10, mapNoReserve: 0x40 },
};
const ARCHITECTURES = ['x64', 'arm64'];

export interface Libc {
  pageSize: number;
  /** Maps readable and writable pages: the file's own if `shared`, or else copy-on-write. */
  map(file: Named, fd: number, offset: number, length: number, shared: boolean): bigint;
  sync(file: Named, address: bigint, length: number): void;
  unmap(file: Named, address: bigint, length: number): void;
  view(address: bigint, length: number): ArrayBuffer;
}

function requireKoffi(): typeof Koffi {
  try {
    // What is loaded is untyped; these are the module's own types.
    return requirePeer('koffi') as typeof Koffi;
  } catch (cause) {
    const remedy = { action: 'install', package: 'koffi', text: 'npm install koffi' } as const;
    throw new IOError('unsupported', 'memory mapping needs the package koffi, which did not load', {
      cause,
      remedy,
    });
  }
}

function bind(system: { msSync: number; mapNoReserve: number }): Libc {
  const koffi = requireKoffi();
  const library = koffi.load(null);
  const call = (prototype: string): ((...args: (number | bigint)[]) => number | bigint) =>
    library.func(prototype);
  const mmap = call('uint64_t mmap(uint64_t, size_t, int, int, int, int64_t)');
  const msync = call('int msync(uint64_t, size_t, int)');
  const munmap = call('int munmap(uint64_t, size_t)');

  function failure({ name, path }: Named, action: string): IOError {
    const errno = koffi.errno();
    const known = process.getBuiltinModule('node:util').getSystemErrorMap().get(-errno);
    const [systemCode, reason] = known ?? [`errno ${errno}`, 'failed'];
    return new IOError('system', `${name}: cannot ${action}: ${reason} (${systemCode})`, {
      path,
      systemCode,
    });
  }

  return {
    pageSize: Number(call('int getpagesize()')()),
    map(file, fd, offset, length, shared) {
      // Without MAP_NORESERVE, a private mapping is charged against memory as if every page were written.
      const flags = shared ? MAP_SHARED : MAP_PRIVATE | system.mapNoReserve;
      const address = BigInt(mmap(0, length, PROT_READ_WRITE, flags, fd, offset));
      if (address === MAP_FAILED) throw failure(file, shared ? 'map for writing' : 'map');
      return address;
    },
    sync(file, address, length) {
      if (msync(address, length, system.msSync) !== 0) throw failure(file, 'flush');
    },
    unmap(file, address, length) {
      if (munmap(address, length) !== 0) throw failure(file, 'unmap');
    },
    view: (address, length) => koffi.view(address, length),
  };
}

let libc: Libc | undefined;

export function loadLibc(): Libc {
  const { platform, arch } = process;
  const system = SYSTEMS[platform];
  if (!system || !ARCHITECTURES.includes(arch)) {
    const message = `memory mapping needs Linux or macOS on x64 or arm64, not ${platform} on ${arch}; use FileConduit`;
    throw new IOError('unsupported', message);
  }
  libc ??= bind(system);
  return libc;
}
