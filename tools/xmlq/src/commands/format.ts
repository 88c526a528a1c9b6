import { print, XmlDocument } from '@x/xml-dom';
import { Refusal, refusing } from '../refusal.js';
import type { FormatRequest, Handler } from './request.js';
import { fileBytes, loadSource, replaceIfChanged } from './rewrite.js';

export async function formatHandler({ reading, indent, canonical, action }: FormatRequest): Promise<Handler> {
  const document = new XmlDocument();
  const canonicalize = canonical && (await import('@x/xml-dom/canonical')).canonicalize;
  const canonicalBytes = canonicalize && (() => refusing(() => canonicalize(document, canonical)));
  if (action === 'print') {
    return (input, output) => {
      input.parseInto(document, reading);
      if (canonicalBytes) output.append(canonicalBytes());
      else print(document, { indent, to: output });
      // A minified document comes without a final line end.
      if (indent === 0) output.append('\n');
      return true;
    };
  }
  return async (input) => {
    const source = loadSource(input, reading, action === 'replace');
    document.parse(source, input.optionsFor(reading));
    const formatted = canonicalBytes ? canonicalBytes() : await fileBytes(document, indent);
    if (action === 'replace') await replaceIfChanged(input, source, formatted);
    else if (!isSameFile(source, formatted, indent === 0))
      throw new Refusal('formatting would change this file');
    return true;
  };
}

/** What `format --indent 0` prints ends in a line feed, and what it saves does not. Both pass. */
function isSameFile(source: Uint8Array, formatted: Uint8Array, isMinified: boolean): boolean {
  const hasExtraLineFeed =
    isMinified && source.length === formatted.length + 1 && source.at(-1) === '\n'.charCodeAt(0);
  return Buffer.compare(hasExtraLineFeed ? source.subarray(0, -1) : source, formatted) === 0;
}
