import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { folderLoader } from '../../src/xsd-node.js';
import { compileSchema } from '../../src/xsd.js';
import { errorOf, xsd } from './support/schemas.js';

const top = mkdtempSync(join(tmpdir(), 'xsd-loader-'));
const folder = join(top, 'set');
mkdirSync(join(folder, 'sub'), { recursive: true });
for (const name of ['set/a.xsd', 'set/sub/b c.xsd', 'set/100%.xsd', 'set-private.xsd'])
  writeFileSync(join(top, name), name);
symlinkSync(join(top, 'set-private.xsd'), join(folder, 'link.xsd'));
symlinkSync(folder, join(top, 'alias'));
afterAll(() => rmSync(top, { recursive: true }));

describe('folderLoader', () => {
  const load = folderLoader(folder);

  it.each([
    ['a.xsd', 'set/a.xsd'],
    [join(folder, 'a.xsd'), 'set/a.xsd'],
    [relative('.', join(folder, 'a.xsd')), 'set/a.xsd'],
    [pathToFileURL(join(folder, 'sub/b c.xsd')).href, 'set/sub/b c.xsd'],
    ['sub/b%20c.xsd', 'set/sub/b c.xsd'],
    ['100%.xsd', 'set/100%.xsd'],
    ['https://example.org/2002/a.xsd?v=1', 'set/a.xsd'],
    ['https://example.org/other.xsd', undefined],
    ['missing.xsd', undefined],
    ['sub', undefined],
  ])('finds what is in the folder (%#)', (location, expected) => {
    expect(load(location)).toEqual(expected && Buffer.from(expected));
  });

  it.each([
    '../set-private.xsd',
    join(top, 'set-private.xsd'),
    '%2e%2e/set-private.xsd',
    'link.xsd',
    '../missing.xsd',
  ])('refuses what is outside it (%#)', (location) => {
    const error = errorOf(() => compileSchema(xsd(`<include schemaLocation="${location}"/>`), { load }));
    expect(error).toMatchObject({ code: 'load', reason: expect.stringContaining('outside the folder') });
  });

  it('takes a URL or a link as the folder, but no file', () => {
    expect(folderLoader(pathToFileURL(join(top, 'alias')))('a.xsd')).toEqual(Buffer.from('set/a.xsd'));
    expect(() => folderLoader(join(folder, 'a.xsd'))).toThrow('must be a folder');
    expect(() => folderLoader(join(top, 'nothing'))).toThrow('ENOENT');
  });
});
