import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { folder, ok } from '../support/program.js';

const xsd = (body) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">\n${body}</schema>`;

function place() {
  const here = folder({
    'n.xsd': xsd('<element name="n" type="int"/>'),
    'list.xsd': xsd(`<include schemaLocation="https://example.org/n.xsd"/>
      <element name="list"><complexType><sequence><element name="n" type="int" maxOccurs="9"/></sequence></complexType></element>`),
    'wrong.xsd': xsd('<element name="a" type="nothing"/>'),
    'good.xml': '<n>1</n>',
    'bad.xml.gz': gzipSync('<list>\n<n>x</n>\n<n>y</n></list>'),
    'broken.xml': '<n>1',
  });
  mkdirSync(here.path('main'));
  writeFileSync(here.path('main/up.xsd'), xsd('<include schemaLocation="../n.xsd"/>'));
  return (line, extra?) => here.xmlq(['check', ...line.split(' ')], extra);
}

describe('check --schema', () => {
  it.each([1, 2])('reports every violation, in the order of the files, with %i jobs', (jobs) => {
    expect(place()(`--schema list.xsd -j ${jobs} bad.xml.gz good.xml`)).toEqual({
      status: 1,
      out: '',
      err: "bad.xml.gz:2:1: 'x' is not an integer (/list/n)\nbad.xml.gz:3:1: 'y' is not an integer (/list/n[2])\n",
    });
  });

  it('prints a line of JSON for each file', () => {
    const { status, out, err } = place()(
      '--schema n.xsd --schema list.xsd --json -j 2 --max-violations 1 good.xml bad.xml.gz broken.xml',
    );
    expect([status, err]).toEqual([1, '']);
    expect(
      out
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { file: 'good.xml', valid: true, violations: [] },
      {
        file: 'bad.xml.gz',
        valid: false,
        violations: [{ code: 'value', line: 2, column: 1, path: '/list/n' }],
      },
      { file: 'broken.xml', valid: false, violations: [{ code: 'truncated', path: null }] },
    ]);
  });

  it('imports from any folder, unless one is named', () => {
    const check = place();
    expect(check('--schema main/up.xsd', { input: '<n>1</n>' })).toEqual(ok(''));
    expect(check('--schema main/up.xsd --schema-folder main good.xml')).toMatchObject({
      status: 2,
      err: expect.stringMatching(/^main.up.xsd:2:1: .*outside the folder/),
    });
  });

  it.each([
    ['--schema wrong.xsd', 2, /^wrong.xsd:2:1: no type nothing/],
    ['--schema absent.xsd', 3, /absent.xsd/],
    ['--schema n.xsd --schema-folder absent', 2, /not a folder/],
    ['--schema n.xsd --no-namespaces', 2, /cannot be used with/],
    ['--max-violations 1', 2, /need --schema/],
  ])('refuses %s before it reads a file', (flags, status, message) => {
    expect(place()(`${flags} good.xml`)).toEqual({ status, out: '', err: expect.stringMatching(message) });
  });
});
