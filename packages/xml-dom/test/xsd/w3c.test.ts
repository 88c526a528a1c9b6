import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { XmlError } from '../../src/index.js';
import { compileSchema, SchemaError } from '../../src/xsd.js';

const file = join(process.env.X_TEST_DATA ?? '', 'xsd', 'w3c.jsonl.gz');

function groups() {
  return gunzipSync(readFileSync(file))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function unless(Fault, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return null;
    throw error;
  }
}

describe.skipIf(!existsSync(file))('the W3C cases', () => {
  it('pass, but for those that the guide lists; and a stream gives the same violations', () => {
    const failed = { schemas: [], instances: [] };
    const counts = { schemas: 0, instances: 0 };
    for (const { id, schemas, schemaValid, instances, files } of groups()) {
      const load = (path) => (path in files ? Buffer.from(files[path], 'base64') : undefined);
      const given = schemas.map((location) => ({ input: load(location), location }));
      const schema = unless(SchemaError, () => compileSchema(given, { load }));
      counts.schemas++;
      if ((schema !== null) !== schemaValid) failed.schemas.push(id);
      for (const { path, valid } of instances) {
        const violations = schema && unless(XmlError, () => schema.validate(load(path)));
        counts.instances++;
        if (schema === null || (violations?.length === 0) !== valid) failed.instances.push(id);
        if (violations) expect(schema.validate([load(path)]), path).toEqual(violations);
      }
    }
    expect(counts).toEqual({ schemas: 9022, instances: 7681 });
    expect([failed.schemas.length, failed.instances.length]).toEqual([5, 9]);
    const guide = readFileSync(new URL('../../docs/xsd-conformance.md', import.meta.url), 'utf8');
    const listed = guide.match(/(?<=`)\w+\/\w+\/\w+(?=`)/g);
    expect(new Set([...failed.schemas, ...failed.instances])).toEqual(new Set(listed));
  }, 120_000);
});
