import { toObject, type ToObjectOptions, type XmlNode, type XmlObject } from '@x/xml-dom';
import { writeJson } from '../io/write-json.js';
import { contextReader } from '../query/contexts.js';
import { Refusal } from '../refusal.js';
import type { Curable } from '../report/remedies.js';
import type { Handler, JsonRequest } from './request.js';

export function jsonHandler(request: JsonRequest): Handler {
  const contextsOf = contextReader(request);
  const { shape, indent } = request;
  return (input, output) => {
    let found = false;
    for (const node of contextsOf(input)) {
      writeJson(output, shaped(node, shape), indent);
      output.append('\n');
      found = true;
    }
    return found;
  };
}

function shaped(node: XmlNode, shape: ToObjectOptions): XmlObject {
  try {
    return toObject(node, shape);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const { message, problem, remedy }: Curable = error;
    throw new Refusal(remedy ? `${problem}, but is listed in --${remedy.option}` : message);
  }
}
