import type { ByteBuffer } from '@x/buffer';
import { escapeText, print, toObject, type XmlNode } from '@x/xml-dom';
import { writeJson } from '../io/write-json.js';
import { contextReader } from '../query/contexts.js';
import { Expression } from '../query/expression.js';
import { type Match, piecesOf, textOf } from '../query/match.js';
import { Mistake } from '../report/failure.js';
import { printable } from '../report/printable.js';
import type { Handler, SelectRequest } from './request.js';

/** `context` is the node from which the match was found. */
type Printer = (output: ByteBuffer, match: Match, context: XmlNode) => void;

export async function selectHandler(request: SelectRequest): Promise<Handler> {
  const expression = new Expression(request.query, request.each !== undefined);
  const contextsOf = contextReader(request, request.query.options.namespaces);
  const printMatch = await printerFor(request);
  return (input, output) => {
    const prefix = request.withFilename ? `${printable(input.name)}:` : null;
    return expression.search(contextsOf(input), (match, context) => {
      if (prefix !== null) output.append(prefix);
      printMatch(output, match, context);
    });
  };
}

async function printerFor({ style, terminator, query, each }: SelectRequest): Promise<Printer> {
  if (style === 'text') return (output, match) => output.append(textOf(match)).append(terminator);
  if (typeof style === 'object') {
    const { compileTemplate } = await import('../query/template.js');
    const render = compileTemplate(
      style.printf,
      (xpath) => new Expression({ ...query, xpath }, each !== undefined),
    );
    return (output, match, context) => output.append(render(match, context));
  }
  const write = style === 'xml' ? writeAsXml : writeAsJson;
  return (output, match) => {
    write(output, match);
    output.append(terminator);
  };
}

function writeAsXml(output: ByteBuffer, match: Match): void {
  if (typeof match !== 'object') output.append(escaped(textOf(match)));
  else for (const piece of piecesOf(match)) print(piece, { to: output });
}

function escaped(text: string): string {
  try {
    return escapeText(text);
  } catch (error) {
    // A document holds no such character, so it came from the command line.
    throw error instanceof RangeError ? new Mistake(`--xml: ${error.message}`) : error;
  }
}

function writeAsJson(output: ByteBuffer, match: Match): void {
  if (typeof match !== 'object') return writeJson(output, match, 0);
  const hasStructure = match.type === 'element' || match.type === 'document';
  writeJson(output, hasStructure ? toObject(match) : textOf(match), 0);
}
