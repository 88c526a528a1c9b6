import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { GzipFilter } from '../src/gzip.js';
import { AsyncConduit, ByteBuffer, GrowBuffer, MemoryConduit } from '../src/index.js';
import { MappedBuffer } from '../src/mapped.js';
import { FileConduit } from '../src/node.js';
import { tempPath } from './fixtures.js';

const large = () => new Uint8Array(100_000).fill(0xab);

test.each([
  ['ByteBuffer', () => ByteBuffer.wrap(large()), "unread: 'ab ab"],
  ['GrowBuffer', () => new GrowBuffer().append('hi'), "unread: '68 69'"],
  ['MappedBuffer', () => MappedBuffer.open(tempPath(large())), '99968 more'],
  ['MemoryConduit', () => new MemoryConduit(large()), "bytes: 'ab ab"],
  ['FileConduit', () => FileConduit.open(tempPath('')).attach(new GzipFilter()), "[ 'GzipFilter' ]"],
  ['AsyncConduit', () => AsyncConduit.from([], { name: 'upload' }), "name: 'upload'"],
])('console.log shows a %s briefly, open or closed', async (name, create, content) => {
  const value = create();
  expect(inspect(value)).toContain(content);
  expect(inspect(value).length).toBeLessThan(300);
  await value.close();
  expect(inspect(value)).toMatch(new RegExp(`^${name} {`));
});
