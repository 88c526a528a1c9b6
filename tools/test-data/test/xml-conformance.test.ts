import { expect, test } from 'vitest';
import { casesOf } from '../src/xml-conformance.js';

test('only the cases for XML 1.0, fifth edition, without external entities are taken', () => {
  const catalogue = `<TESTSUITE>
    <TESTCASES xml:base="xmltest/"><TEST ID="licence" TYPE="valid"/></TESTCASES>
    <TESTCASES xml:base="sun/">
      <TEST ID="optional" TYPE="error"/>
      <TEST ID="external" TYPE="valid" ENTITIES="general"/>
      <TEST ID="version" TYPE="valid" VERSION="1.1"/>
      <TEST ID="namespaces" TYPE="valid" RECOMMENDATION="NS1.1"/>
      <TEST ID="edition" TYPE="not-wf" EDITION="1 2 3 4"/>
      <TEST ID="a" TYPE="invalid" ENTITIES="none" URI="a.xml" OUTPUT="out/a.xml"/>
      <TESTCASES><TEST ID="b" TYPE="not-wf" EDITION="5" NAMESPACE="no" URI="b.xml"/></TESTCASES>
    </TESTCASES>
  </TESTSUITE>`;
  expect(casesOf(catalogue)).toEqual([
    { id: 'a', file: 'sun/a.xml', expect: 'accept', namespaces: true, canonical: 'sun/out/a.xml' },
    { id: 'b', file: 'sun/b.xml', expect: 'reject', namespaces: false },
  ]);
});
