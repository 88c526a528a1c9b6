import { append, define, type Properties } from './properties.js';
import type { Settings } from './settings.js';

const NOT_SPACE = /\S/;

function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && !NOT_SPACE.test(text);
}

/**
 * An element whose end has not come. Its text has the first key, but is known last, and deleting a key makes an
 * object slow. So the text is kept apart, and the object is made only when something must go into it.
 */
export class OpenElement {
  /** After the processors, which need not return a string. */
  name: unknown = '';
  text = '';
  /** Whether the text is only white space. */
  isBlank = true;
  attributes: Properties | undefined;
  object: Properties | undefined;
  #hasCdata = false;
  /** Whether the object was made with a first key for the text. */
  #hasTextKey = false;
  /** Whether a child or an attribute has taken the text's key, and no text has come since. */
  #hasClash = false;
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Starts on another element. */
  reset(): void {
    this.text = '';
    this.isBlank = true;
    this.attributes = this.object = undefined;
    this.#hasCdata = this.#hasTextKey = this.#hasClash = false;
  }

  addText(text: string): void {
    this.text += text;
    this.#hasClash = false;
    if (this.isBlank) this.isBlank = isBlank(text);
  }

  /** xml2js notes a CDATA section under the key `cdata`, and so mixes it up with children of that name. */
  addCdata(text: string): void {
    this.addText(text);
    this.#hasCdata = true;
    if (this.object !== undefined) this.object['cdata'] = true;
  }

  /** Adds a child or a merged attribute. */
  add(name: unknown, value: unknown): void {
    const key = typeof name === 'string' ? name : String(name);
    const { charkey, explicitArray } = this.#settings;
    if (key !== charkey) return append(this.object ?? this.properties(), key, value, explicitArray);
    this.addText(['', value].join());
    this.#hasClash = true;
  }

  /** What a key holds so far. */
  valueUnder(key: string): unknown {
    if (key !== this.#settings.charkey) return this.properties()[key];
    return this.#hasClash ? [this.text] : this.text;
  }

  /** The object, which this makes if need be. */
  properties(): Properties {
    if (this.object !== undefined) return this.object;
    const object: Properties = (this.object = {});
    this.#hasTextKey = !this.isBlank;
    if (this.#hasTextKey) define(object, this.#settings.charkey, '');
    if (this.attributes !== undefined) define(object, this.#settings.attrkey, this.attributes);
    if (this.#hasCdata) object['cdata'] = true;
    return object;
  }

  /** At the end tag: whether the text counts. */
  settleText(): boolean {
    if (this.#hasClash) {
      const { charkey } = this.#settings;
      throw new Error(
        `<${String(this.name)}> has a child or an attribute named "${charkey}", which is the key for its text; choose another charkey`,
      );
    }
    const { object } = this;
    if (object === undefined) return this.#hasCdata || !this.isBlank;
    if (object['cdata'] !== true) return !this.isBlank;
    delete object['cdata'];
    if (Object.keys(object).length === Number(this.#hasTextKey)) this.object = undefined;
    return true;
  }

  /** The object with this as its text. */
  withText(text: unknown): Properties {
    const { charkey, attrkey } = this.#settings;
    const object = this.#hasTextKey && this.object ? this.object : {};
    define(object, charkey, text);
    if (this.object === undefined) {
      if (this.attributes !== undefined) define(object, attrkey, this.attributes);
    } else if (object !== this.object) {
      for (const key of Object.keys(this.object)) define(object, key, this.object[key]);
    }
    return object;
  }
}
