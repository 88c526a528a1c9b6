/** Runs the built program, as a user would, in a folder of the test's own. */
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const PROGRAM = fileURLToPath(new URL('../../dist/xmlq.js', import.meta.url));

/** Extra certificates would only slow each start. */
const { NODE_EXTRA_CA_CERTS: _certificates, NO_COLOR: _noColor, ...inherited } = process.env;
export const ENV = { ...inherited, TERM: 'xterm' };

export const BOOKS = `<?xml version="1.0"?>
<shelf>
  <book id='b1' lang="en"><title>Tea &amp; Toast</title><price>7.5</price></book>
  <book id="b2" lang="fr"><title>Été</title><price>12</price></book>
  <book id="b3" lang="en"><title>007</title><price>0.25</price></book>
</shelf>
`;

export function hasProgram(name) {
  return spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;
}

function result({ status, stdout, stderr }) {
  return { status, out: stdout.toString(), err: stderr.toString() };
}

export function folder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'xmlq-test-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const options = { cwd, env: ENV, maxBuffer: Infinity };
  return {
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name)),
    xmlq: (args, extra = {}) =>
      result(spawnSync(process.execPath, [PROGRAM, ...args], { ...options, ...extra })),
    start: (args) => spawn(process.execPath, [PROGRAM, ...args], options),
    /** In the script, `$NODE $XMLQ` is the program. */
    bash: (script) =>
      result(
        spawnSync('bash', ['-c', script], {
          ...options,
          env: { ...ENV, NODE: process.execPath, XMLQ: PROGRAM },
        }),
      ),
  };
}

/** Runs with a document on standard input. */
export function piped(input, ...args) {
  return folder().xmlq(args, { input });
}

export function ok(out) {
  return { status: 0, out, err: '' };
}

export function records(count, tag = 'n') {
  return `<r>\n${Array.from({ length: count }, (_, index) => `<i>${tag}${index}</i>\n`).join('')}</r>\n`;
}
