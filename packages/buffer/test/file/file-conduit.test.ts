import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { constants, existsSync, fstatSync, openSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FileConduit } from '../../src/node.js';
import { hasProgram, ioError, noise, same, script, tempPath, textOf, utf8 } from '../fixtures.js';

const fs = process.getBuiltinModule('node:fs');

test.each([
  ['r+', 'Xbc', 1],
  ['w', 'X', 1],
  ['w+', 'X', 1],
  ['a', 'abcX', 4],
  ['a+', 'abcX', 4],
  [constants.O_WRONLY | constants.O_APPEND, 'abcX', 4],
])('writing X to abc in mode %s gives %s', (flags, expected, position) => {
  const path = tempPath('abc');
  using file = FileConduit.open(pathToFileURL(path), flags).writeAll('X').sync();
  expect([readFileSync(path, 'utf8'), file.position, file.path]).toEqual([expected, position, path]);
});

test('a new file gets its mode', () => {
  using file = FileConduit.open(tempPath(), 'wx', { mode: 0o600 });
  expect(statSync(file.path).mode & 0o777).toBe(0o600);
});

test.each([
  ['ENOENT', 'open: no such file or directory', (path) => FileConduit.open(`${path}2`)],
  ['EEXIST', 'open: file already exists', (path) => FileConduit.open(path, 'wx')],
  ['EBADF', 'write: bad file descriptor', (path) => FileConduit.open(path).writeAll('a')],
  ['EISDIR', 'read: illegal operation on a directory', (path) => FileConduit.open(dirname(path)).load()],
])('%s names the path', (systemCode, reason, use) => {
  const file = tempPath('abc');
  const path = expect.stringContaining(dirname(file));
  expect(() => use(file)).toThrow(ioError('system', { systemCode, path, message: path }));
  expect(() => use(file)).toThrow(`: cannot ${reason} (${systemCode})`);
});

test('unknown flags are refused', () => {
  expect(() => FileConduit.open(tempPath(), 'rw')).toThrow(RangeError);
});

test('offsets pass 4 GiB', () => {
  using file = FileConduit.open(tempPath(), 'w+');
  const far = 5 * 2 ** 30;
  file.seek(far);
  file.writeAll('abc').writeAt(utf8('B'), far + 1);
  const dst = new Uint8Array(4);
  expect([file.readAt(dst, far - 1), textOf(dst), file.readAt(dst, far + 3)]).toEqual([4, '\0aBc', null]);
  expect([file.position, file.size, file.seek(-2, 'end'), file.text()]).toEqual([
    far + 3,
    far + 3,
    far + 1,
    'Bc',
  ]);
  expect(file.truncate(far + 1).size).toBe(far + 1);
});

test('a borrowed descriptor stays open, and an owned one is closed', () => {
  const fd = openSync(tempPath('abc'), 'r');
  FileConduit.from(fd).close();
  const owner = FileConduit.from(fd, { autoClose: true });
  expect(owner.text()).toBe('abc');
  owner.close();
  expect(() => fstatSync(fd)).toThrow('EBADF');
  expect(() => owner.fd).toThrow(ioError('closed'));
});

test('short writes are continued', () => {
  const { writeSync } = fs;
  const spy = vi
    .spyOn(fs, 'writeSync')
    .mockImplementation((fd, src, at, _, position) => writeSync(fd, src, at, 1, position));
  onTestFinished(() => spy.mockRestore());
  using file = FileConduit.open(tempPath(), 'w+');
  expect([file.writeAll('abc').rewind().text(), spy.mock.calls.length]).toEqual(['abc', 3]);
});

test.skipIf(!existsSync('/proc/self/status'))('a file that reports no size is read whole', () => {
  using file = FileConduit.open('/proc/self/status');
  expect(file.text()).toContain('Pid:');
});

describe.skipIf(!hasProgram('mkfifo'))('a pipe in non-blocking mode', () => {
  /** Opens a FIFO, and starts a process that runs `source` on its `path`. */
  function pipeTo(source) {
    const path = tempPath();
    execFileSync('mkfifo', [path]);
    const pipe = FileConduit.open(path, constants.O_RDWR | constants.O_NONBLOCK);
    const child = spawn(process.execPath, script(`const path = ${JSON.stringify(path)}; ${source}`));
    return { pipe, child };
  }

  test('leaves Node resolving symbolic links, as its loader must', () => {
    const [path, target, link] = [tempPath(), tempPath('a'), tempPath()];
    execFileSync('mkfifo', [path]);
    fs.symlinkSync(target, link);
    const source = `const { pathToFileURL } = process.getBuiltinModule('node:url');
      const resolve = () => import.meta.resolve(pathToFileURL(${JSON.stringify(link)}).href);
      import.meta.resolve(pathToFileURL(${JSON.stringify(target)}).href);
      FileConduit.open(${JSON.stringify(path)}, 'r+').size;
      console.log(resolve());`;
    expect(execFileSync(process.execPath, script(source), { encoding: 'utf8' }).trim()).toBe(
      pathToFileURL(fs.realpathSync(target)).href,
    );
  });

  test('waits for input, and cannot seek', () => {
    using pipe = pipeTo(`FileConduit.open(path, 'w').writeAll('late')`).pipe;
    const dst = new Uint8Array(4);
    pipe.readExact(dst);
    expect(textOf(dst)).toBe('late');
    expect(() => pipe.rewind()).toThrow(ioError('unsupported'));
  });

  test('waits for room', async () => {
    const { pipe, child } = pipeTo('stdout().writeAll(FileConduit.open(path).load())');
    pipe.writeAll(noise(500_000)).close();
    expect(same(Buffer.concat(await child.stdout.toArray()), noise(500_000))).toBe(true);
  });
});

describe('the standard streams', () => {
  test('carry bytes, and stay open when a conduit closes', () => {
    const source = `const out = stdout(); out.copyFrom(stdin()); out.close();
      stdout().writeAll('!'); stderr().writeAll('done');
      const stream = AsyncConduit.from(process.stdout); await stream.write('?'); await stream.close();`;
    const child = spawnSync(process.execPath, script(source), { input: noise(300_000) });
    expect([child.status, textOf(child.stderr)]).toEqual([0, 'done']);
    expect(same(child.stdout, Buffer.concat([noise(300_000), utf8('!?')]))).toBe(true);
  });

  test('report a reader that has gone', async () => {
    const source = `stdin().load();
      try { stdout().writeAll('a'); } catch (error) { stderr().writeAll(error.code + ' ' + error.message); }`;
    const child = spawn(process.execPath, script(source));
    await once(child.stdout.destroy(), 'close');
    child.stdin.end();
    const message = textOf(Buffer.concat(await child.stderr.toArray()));
    expect(message).toBe('broken-pipe standard output: cannot write: broken pipe (EPIPE)');
  });
});
