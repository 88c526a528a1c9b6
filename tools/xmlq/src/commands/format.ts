import { print, XmlDocument } from '@x/xml-dom';
import type { FormatRequest, Handler } from './request.js';

export function formatHandler({ reading, indent }: FormatRequest): Handler {
  const document = new XmlDocument();
  return (input, output) => {
    print(input.parseInto(document, reading), { indent, to: output });
    // A minified document comes without a final line end.
    if (indent === 0) output.append('\n');
    return true;
  };
}
