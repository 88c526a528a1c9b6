import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { fetchFile, matches, readSources } from '../src/files.js';

/** The SHA-256 of "abc", from FIPS 180-2. */
const sha256 = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';

/** An empty folder, and a server on the loopback address that has `files` by path. */
async function setUp(files) {
  const folder = mkdtempSync(join(tmpdir(), 'x-data-test-'));
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(url in files ? 200 : 404).end(files[url]);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  const get = (origin) =>
    fetchFile({ file: 'set/a.txt', origin, sha256 }, folder, `http://127.0.0.1:${server.address().port}`);
  return { folder, requests, get };
}

test('a file is fetched once, and again only if it has been changed', async () => {
  const { folder, requests, get } = await setUp({ '/o/r/c/a': 'abc' });
  await get('o/r/c/a');
  await get('o/r/c/a');
  expect(requests).toHaveLength(1);
  writeFileSync(join(folder, 'set/a.txt'), 'ab');
  await get('o/r/c/a');
  expect(readFileSync(join(folder, 'set/a.txt'), 'utf8')).toBe('abc');
});

test.each([
  ['absent', '/absent answered 404'],
  ['other', '/other does not have the checksum'],
])('an %s file is an error, and nothing is written', async (origin, message) => {
  const { folder, get } = await setUp({ '/other': 'abd' });
  await expect(get(origin)).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual([]);
});

for (const source of readSources().filter((each) => each.sha256)) {
  const path = join(process.env.X_TEST_DATA ?? '', source.file);
  test.skipIf(!existsSync(path))(`the checksum of ${source.file} is that of the file in use`, () => {
    expect(matches(source, readFileSync(path))).toBe(true);
  });
}
