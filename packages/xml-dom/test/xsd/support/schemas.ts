import { XmlDocument as LibxmlDocument, XmlValidateError, XsdValidator } from 'libxml2-wasm';
import { compileSchema } from '../../../src/xsd.js';

export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A schema document. The tags in `body` are written without their prefix. */
export function xsd(body, attributes = '') {
  return `<xs:schema ${XS} ${attributes}>${body.replace(/<(\/?)(?=\w)/g, '<$1xs:')}</xs:schema>`;
}

export function schemaOf(body, attributes = '') {
  return compileSchema(xsd(body, attributes));
}

/** The declaration of `<r>`, with this content. */
export function root(content, constraints = '') {
  return `<element name="r"><complexType>${content}</complexType>${constraints}</element>`;
}

/** Declarations from names such as `a b? c* d+`. */
export function elements(names) {
  const counts = {
    '?': 'minOccurs="0"',
    '*': 'minOccurs="0" maxOccurs="unbounded"',
    '+': 'maxOccurs="unbounded"',
  };
  return names.replace(
    /(\w+)([?*+]?)/g,
    (_, name, mark) => `<element name="${name}" ${counts[mark] ?? ''}/>`,
  );
}

/** `<r>` with empty children of these names, one on each line from the second. */
export function children(names) {
  return `<r>\n${names.replace(/(\w+) ?/g, '<$1/>\n')}</r>`;
}

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** libxml2's verdicts under one schema. */
export function libxmlJudge(schema, url?) {
  const source = LibxmlDocument.fromBuffer(Buffer.from(schema), { url });
  const validator = XsdValidator.fromDoc(source);
  return {
    isValid(xml) {
      using document = LibxmlDocument.fromBuffer(Buffer.from(xml));
      try {
        validator.validate(document);
        return true;
      } catch (error) {
        if (error instanceof XmlValidateError) return false;
        throw error;
      }
    },
    [Symbol.dispose]() {
      validator.dispose();
      source.dispose();
    },
  };
}
