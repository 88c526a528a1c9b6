import { type ParseOptions, PullParser, XmlError } from '@x/xml-dom';
import { ENTITIES } from './entities.js';
import { Fault } from './fault.js';
import { AttributeList, type Listener } from './listener.js';
import { decode } from './references.js';

/** xml2js has no limit on depth, and checks prefixes only on request and by rules of its own. */
const OPTIONS: ParseOptions = { namespaces: false, entities: ENTITIES, limits: { maxDepth: Infinity } };

/** Reads a well-formed root element with PullParser. It takes values raw, as xml2js keeps line ends and tabs. */
export class FastReader {
  /** How many calls the listener has had. */
  callCount = 0;
  readonly #text: string;
  readonly #listener: Listener;
  #parser: PullParser | undefined;
  /** The index up to which the parser has been given the text. */
  #written: number;

  constructor(text: string, rootStart: number, listener: Listener) {
    this.#text = text;
    this.#written = rootStart;
    this.#listener = listener;
  }

  /** Reads the tokens that end by an index. `'refused'` means that only the tolerant reader can go on. */
  readUntil(limit: number): 'done' | 'paused' | 'refused' {
    if (limit <= this.#written) return 'paused';
    const chunk = this.#text.slice(this.#written, limit);
    const isLast = limit === this.#text.length;
    this.#written = limit;
    try {
      if (this.#parser === undefined && isLast) this.#parser = new PullParser(chunk, OPTIONS);
      else (this.#parser ??= new PullParser(OPTIONS)).write(chunk);
      if (!this.#readTokens(this.#parser)) return isLast ? 'refused' : 'paused';
    } catch (error) {
      if (error instanceof XmlError || error instanceof Fault) return 'refused';
      throw error;
    }
    readPastRoot(this.#parser);
    return 'done';
  }

  /** Returns whether the root has ended. */
  #readTokens(parser: PullParser): boolean {
    const listener = this.#listener;
    const attributes = new AttributeList();
    for (let type = parser.next(); type !== null; type = parser.next()) {
      if (type === 'text') {
        listener.text(decode(parser.rawValue, true, 0));
      } else if (type === 'start') {
        const count = (attributes.count = parser.attributeCount);
        for (let index = 0; index < count; index++) {
          attributes.names[index] = parser.attributeName(index);
          attributes.values[index] = decode(parser.attributeRawValue(index), true, 0);
        }
        listener.open(parser.name, attributes);
      } else if (type === 'end') {
        if (listener.close()) return true;
      } else if (type === 'cdata') {
        listener.cdata(parser.rawValue);
      } else if (type === 'comment' && parser.rawValue === '') {
        continue;
      } else {
        listener.interrupt();
      }
      this.callCount++;
    }
    return false;
  }
}

/** A parser gives its memory back for the next one when it reaches the end. What is on the way does not matter. */
function readPastRoot(parser: PullParser): void {
  try {
    while (parser.next() !== null);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
  }
}
