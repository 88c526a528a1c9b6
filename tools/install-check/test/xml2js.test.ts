/** Follows the README of @x/xml2js to swap it in under the real rss-parser. */
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readManifest, root, withDependencies } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { TOOLS } from '../src/tools.js';
import { libraries, sandbox } from './expectations.js';

const DEPENDENT = { 'rss-parser': '3.13.0' };

const FEEDS = [
  `\r\n<?xml version="1.0" encoding="ISO-8859-1"?>\r
<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd"><channel>\r
  <title>Caf&eacute;&nbsp;talk</title><itunes:category text="Food"><itunes:category text="Tea"/></itunes:category>\r
  <item><title>One &amp; two</title><dc:creator>Zoë</dc:creator><category domain="d">c</category>\r
    <content:encoded><![CDATA[<p>Hello\r\n<b>world</b></p>]]></content:encoded>\r
    <enclosure url="a.mp3?x=1&amp;y=2" title="two\r\nlines"/><pubDate>Tue, 01 Dec 2026 10:00:00 GMT</pubDate></item>\r
  <item><title>A stray \x0b character</title><guid isPermaLink="false">2</guid></item>\r
</channel></rss><!-- cached -->Warning: headers already sent`,
  `<feed xmlns="http://www.w3.org/2005/Atom"><title>Log</title><entry><title type="text">First</title>
  <link rel="alternate" href="/1"/><content type="xhtml"><div>Some <em>rich</em> text</div></content></entry></feed>`,
  '<rss version="2.0"><channel><title>Q&A</title></channel></rss>',
];

/** rss-parser uses Builder too, for XHTML content. The export says whose xml2js it found. */
const READ_FEEDS = `
const RssParser = require('rss-parser');
const folder = require('path').dirname(require.resolve('rss-parser'));
exports.provider = require(require.resolve('xml2js/package.json', { paths: [folder] })).name;
exports.read = () =>
  Promise.all(${JSON.stringify(FEEDS)}.map((xml) => new RssParser().parseString(xml).catch((error) => error.message)));
if (require.main === module) exports.read().then((feeds) => console.log(JSON.stringify([exports.provider, feeds])));
`;

const readme = readFileSync(join(root, 'packages/xml2js/README.md'), 'utf8');
const ours = withDependencies(libraries.filter(({ name }) => name === '@x/xml2js'));

/** The README's first block in a language, with the present versions. */
function recipe(language) {
  const block = readme.split(`\`\`\`${language}\n`)[1].split('```')[0];
  return ours.reduce(
    (text, { name, version }) => text.replace(new RegExp(`(?<=x-${basename(name)}-)[\\d.]+\\d`), version),
    block,
  );
}

function projectWith(manifest) {
  const project = sandbox.newFolder();
  project.write(
    'package.json',
    JSON.stringify({ ...manifest, dependencies: { ...DEPENDENT, ...manifest.dependencies } }),
  );
  project.write('feeds.js', READ_FEEDS);
  for (const tarball of ours.map((each) => sandbox.tarballOf(each))) {
    cpSync(tarball, join(project.folder, 'vendor', basename(tarball)));
  }
  return project;
}

const reportOf = async (project) => JSON.parse(await project.run('node feeds.js'));

let original;
let expected;

beforeAll(async () => {
  original = projectWith({ overrides: { sax: '^1.8.1' } });
  await original.run('npm install --prefer-offline');
  const [provider, feeds] = await reportOf(original);
  expect([provider, feeds[0].items.length, feeds[1].title]).toEqual(['xml2js', 2, 'Log']);
  expected = feeds;
});

describe('with npm', () => {
  let project;
  beforeAll(async () => {
    project = projectWith(JSON.parse(recipe('json')));
    await project.run('npm install --prefer-offline');
  });

  test('rss-parser gives the same feeds', async () => {
    expect(await reportOf(project)).toEqual(['@x/xml2js', expected]);
  });

  test("and again under Jest's default settings", async () => {
    project.write(
      'feeds.test.js',
      `const { provider, read } = require('./feeds.js');
      test('feeds', async () => expect([provider, await read()]).toEqual(${JSON.stringify(['@x/xml2js', expected])}));`,
    );
    await project.run('npm install --prefer-offline "$1"', TOOLS.jest[0]);
    expect(await project.run('node_modules/.bin/jest 2>&1')).toContain('1 passed');
  });

  test('the deep imports load, and the module can be extended as promisifyAll does', async () => {
    const script = `'use strict'; const xml2js = require('xml2js'); xml2js.added = 1;
      console.log(require('xml2js/lib/processors').stripPrefix('a:b'), require('xml2js/lib/parser.js').Parser === xml2js.Parser)`;
    expect((await project.run('node -e "$1"', script)).trim()).toBe('b true');
  });

  test('the recipe also works where xml2js is installed already', async () => {
    original.write(
      'package.json',
      readFileSync(join(projectWith(JSON.parse(recipe('json'))).folder, 'package.json'), 'utf8'),
    );
    await original.run('npm install --prefer-offline');
    expect(await reportOf(original)).toEqual(['@x/xml2js', expected]);
  });
});

test('with pnpm, rss-parser gives the same feeds', async () => {
  const project = projectWith({});
  project.write('pnpm-workspace.yaml', recipe('yaml'));
  await project.run('npx --yes "$1" install', readManifest(root).packageManager);
  expect(await reportOf(project)).toEqual(['@x/xml2js', expected]);
});
