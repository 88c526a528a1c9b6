import { print } from '@x/xml-dom';
import { DocumentStore } from '../io/document-store.js';
import type { FormatRequest, Handler } from './request.js';

export function formatHandler({ reading, indent }: FormatRequest): Handler {
  const store = new DocumentStore();
  return (input, output) => {
    const document = store.parse(input.loadDocument(reading.limits), reading);
    print(document, { indent, to: output });
    // A minified document comes without a final line end.
    if (indent === 0) output.append('\n');
    return true;
  };
}
