import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished } from 'vitest';
import { Conduit, MemoryConduit } from '../src/index.js';

fc.configureGlobal({ seed: 20_041_107 });

export const utf8 = (text) => new TextEncoder().encode(text);
export const textOf = (bytes) => Buffer.from(bytes).toString();
export const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
export const joined = (parts) => new Uint8Array(Buffer.concat(parts));
export const same = (a, b) => Buffer.compare(a, b) === 0;
export const hasProgram = (name) => spawnSync(name, ['--version']).error === undefined;

/** Matches an IOError. */
export const ioError = (code, details = {}) => expect.objectContaining({ name: 'IOError', code, ...details });

/** The same incompressible bytes on every run. */
export function noise(length) {
  let state = length;
  return new Uint8Array(length).map(() => (state = Math.imul(state, 1_664_525) + 1_013_904_223) >>> 24);
}

/** A path that is removed after the test; a file, if there is content for it. */
export function tempPath(content?) {
  const folder = mkdtempSync(join(tmpdir(), 'x-buffer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'file');
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

/** Node's arguments to run `source` with the built package in scope. */
export function script(source) {
  const entry = (name) => JSON.stringify(new URL(`../dist/${name}.js`, import.meta.url).href);
  const imports = `
    import { AsyncConduit, ByteBuffer } from ${entry('index')};
    import { FileConduit, stderr, stdin, stdout } from ${entry('node')};
    import { MappedBuffer } from ${entry('mapped')};`;
  return ['--input-type=module', '--eval', imports + source];
}

/** Moves at most `step` bytes a call, and supplies no more than a subclass must. */
export class Trickle extends Conduit {
  memory;
  step;

  constructor(content?, step = 1) {
    super();
    this.memory = new MemoryConduit(content);
    this.step = step;
  }

  read(dst) {
    this.assertOpen();
    return this.memory.read(dst.subarray(0, this.step));
  }

  write(src) {
    this.assertOpen();
    return this.memory.write(src.subarray(0, this.step));
  }
}

/** What is stored when `bytes` are written through `filter`, `step` at a time. */
export function writeThrough(filter, bytes, step = Infinity) {
  const conduit = new MemoryConduit().attach(filter);
  for (let at = 0; at < bytes.length; at += step) conduit.writeAll(bytes.subarray(at, at + step));
  conduit.close();
  return conduit.bytes;
}

/** What `filter` gives when `bytes` reach it `step` at a time. */
export const readThrough = (filter, bytes, step = Infinity) => new Trickle(bytes, step).attach(filter).load();
