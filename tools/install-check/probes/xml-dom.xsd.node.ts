// node-only
import { FileConduit } from '@x/buffer/node';
import { compileSchema } from '@x/xml-dom/xsd';
import { folderLoader } from '@x/xml-dom/xsd/node';

const schemaOf = (body: string): string =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema">${body}</schema>`;
FileConduit.open('due.xsd', 'w').writeAll(schemaOf('<element name="due" type="date"/>')).close();
const schema = compileSchema(schemaOf('<include schemaLocation="due.xsd"/>'), { load: folderLoader('.') });

export default schema.validate('<due>2023-02-29</due>')[0].code;
export const expected = 'value';
