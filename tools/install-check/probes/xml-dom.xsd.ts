import { compileSchema } from '@x/xml-dom/xsd';

const schema = compileSchema(
  '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="price" type="decimal"/></schema>',
);

export default schema.validate('<price>12,5</price>')[0].message;
export const expected = "'12,5' is not a decimal";
