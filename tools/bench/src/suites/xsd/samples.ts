/** Schemas and documents to measure on: the real ones of the test data, else a generated one. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generated } from '../xml-dom/samples.js';

export interface Sample {
  name: string;
  /** The path of the schema. */
  schema: string;
  bytes: Uint8Array;
}

const REAL = [
  ['UBL invoice, 2 MB', 'ubl-2.1/xsd/maindoc/UBL-Invoice-2.1.xsd', 'ubl-2.1/xml/large-invoice.xml'],
  [
    'UBL order change, 4 kB',
    'ubl-2.1/xsd/maindoc/UBL-OrderChange-2.1.xsd',
    'ubl-2.1/xml/UBL-OrderChange-2.1-Example.xml',
  ],
  ['CMSIS-SVD chip, 2.6 MB', 'cmsis-svd/CMSIS-SVD.xsd', 'cmsis-svd/rp2040-reordered.svd'],
  ['ISO 20022 payment', 'pain.001/pain.001.001.03.xsd', 'pain.001/pain.001.001.03.xml'],
];

const CATALOGUE = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <element name="catalogue">
    <complexType><sequence><element name="item" maxOccurs="1000000"><complexType>
      <sequence>
        <element name="title" type="token"/>
        <element name="price"><complexType><simpleContent><extension base="decimal">
          <attribute name="currency" use="required"><simpleType>
            <restriction base="string"><pattern value="[A-Z]{3}"/></restriction>
          </simpleType></attribute>
        </extension></simpleContent></complexType></element>
        <element name="note"/>
      </sequence>
      <attribute name="id" type="NCName"/>
      <attribute name="stock" type="unsignedShort"/>
    </complexType></element></sequence></complexType>
    <key name="id"><selector xpath="item"/><field xpath="@id"/></key>
  </element>
</schema>`;

/** A catalogue whose schema has a key, a pattern and a large `maxOccurs`. */
export function catalogue(scratch: string, recordCount: number): Sample {
  const schema = join(scratch, 'catalogue.xsd');
  writeFileSync(schema, CATALOGUE);
  const name = `Catalogue with a key, ${recordCount.toLocaleString('en-US')} items`;
  return { name, schema, bytes: generated(recordCount).bytes };
}

/** UBL's invoice comes first. None without the test data. */
export function realSamples(scratch: string): Sample[] {
  const data = process.env.X_TEST_DATA;
  if (!data) return [];
  for (const name of ['ubl-2.1', 'cmsis-svd', 'pain.001'])
    execFileSync('tar', ['-xzf', join(data, 'xsd', 'real', `${name}.tar.gz`), '-C', scratch]);
  return REAL.map(([name, schema, instance]) => ({
    name,
    schema: join(scratch, schema),
    bytes: readFileSync(join(scratch, instance)),
  }));
}
