import { print, XmlDocument } from '@x/xml-dom';
import type { FormatRequest, Handler } from './request.js';

export function formatHandler({ reading, indent }: FormatRequest): Handler {
  const document = new XmlDocument();
  return (input, output) => {
    document.parse(input.loadDocument(reading.limits), reading);
    print(document, { indent, to: output });
    return true;
  };
}
