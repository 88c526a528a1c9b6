import type { ByteBuffer } from '@x/buffer';
import { fromObject, print, XmlWriter } from '@x/xml-dom';
import type { Input } from '../io/input.js';
import { Refusal, refusing } from '../refusal.js';
import type { FromJsonRequest, Handler } from './request.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

export function fromJsonHandler(request: FromJsonRequest): Handler {
  const { reading, indent, root, lines } = request;
  return async (input, output) => {
    if (lines && root !== undefined) return convertLines(input, output, request, root);
    const value = parseExactly(input.loadText(reading));
    const document = refusing(() => fromObject(root === undefined ? checkTop(value) : { [root]: value }));
    refusing(() => print(document, { indent, to: output }));
    if (indent === 0) output.append('\n');
    return true;
  };
}

async function convertLines(
  input: Input,
  output: ByteBuffer,
  { reading, indent }: FromJsonRequest,
  root: string,
): Promise<true> {
  const { lines } = await import('@x/io-reader-writer');
  // The writer is not closed, as the output serves the next file too.
  const writer = refusing(() => new XmlWriter(output, { indent }).start(root));
  let line = 0;
  for (const text of lines(input, {
    encoding: reading.encoding,
    maxTokenLength: reading.limits?.maxDocumentBytes,
  })) {
    line++;
    if (text.trim() === '') continue;
    try {
      refusing(() => writer.node(fromObject(checkTop(parseExactly(text)))));
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(error.message, { line, column: 1, offset: 0 }) : error;
    }
  }
  writer.end();
  output.append('\n');
  return true;
}

/** Numbers are kept as they are written. As doubles, a long identifier would be rounded and `1.10` become `1.1`. */
function parseExactly(json: string): unknown {
  try {
    JSON.parse(json);
  } catch (error) {
    throw error instanceof SyntaxError ? new Refusal(`not JSON: ${error.message}`) : error;
  }
  return JSON.parse(
    json.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
  );
}

function checkTop(value: unknown): object {
  if (typeof value === 'object' && value !== null && !Array.isArray(value) && Object.keys(value).length === 1)
    return value;
  throw new Refusal(
    'expected an object with one key, which names the element; --root NAME puts an element around an object with more',
  );
}
