import { wrongType } from '@x/internal';
import { defaults } from './defaults.js';
import type { BuilderOptions, OptionsV2 } from './options.js';
import { ElementWriter } from './write/element-writer.js';
import { Escaper } from './write/escape.js';
import { Layout } from './write/layout.js';
import { type Heading, prolog } from './write/prolog.js';

/** Settings of the xmlbuilder package that xml2js lets through without documenting them, and that change the text. */
const UNSUPPORTED = ['keepNullAttributes', 'noDoubleEncoding', 'noValidation', 'stringify', 'writer'];

function refuseUnsupported(settings: object): void {
  for (const [key, value] of Object.entries(settings)) {
    if (value && UNSUPPORTED.includes(key))
      throw new TypeError(`@x/xml2js does not support xmlbuilder's setting "${key}"`);
  }
}

/**
 * Turns objects into XML.
 * @example
 * ```ts
 * import { Builder } from '@x/xml2js';
 *
 * const builder = new Builder({ headless: true });
 * console.log(builder.buildObject({ note: { $: { to: 'Ann' }, _: 'Q&A' } })); // => <note to="Ann">Q&amp;A</note>
 * ```
 */
export class Builder {
  /** The options, with their defaults. */
  options: OptionsV2;

  constructor(options?: BuilderOptions) {
    this.options = { ...defaults['0.2'], ...options };
  }

  /** @throws Error if a key is no XML name, or a value has a character that XML forbids */
  buildObject(object: unknown): string {
    const { attrkey, charkey, cdata, headless, xmldec, renderOpts } = this.options;
    const [name, value] = this.#rootOf(object);
    // Spreading takes any value, and adds nothing for `null`.
    const heading: Heading = { ...xmldec, ...(this.options.doctype as Heading) };
    refuseUnsupported({ ...heading, ...renderOpts });

    const layout = new Layout(renderOpts ?? {});
    const escaper = new Escaper(heading.version || '1.0', Boolean(cdata));
    escaper.checkName(name, '#document');
    const root = new ElementWriter(String(attrkey), String(charkey), escaper).element(name, value, 0, layout);
    const text = headless ? root : prolog(heading, name, layout) + root;
    return text.slice(0, text.length - layout.newline.length);
  }

  #rootOf(object: unknown): [name: string, value: unknown] {
    if (object === null || object === undefined) throw wrongType('the object to build', 'an object', object);
    const { rootName } = this.options;
    const entries = Object.entries(object);
    if (entries.length === 1 && rootName === defaults['0.2'].rootName) return entries[0];
    if (typeof rootName !== 'string') throw wrongType('rootName', 'a string', rootName);
    return [rootName, object];
  }
}
