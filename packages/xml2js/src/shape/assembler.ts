import type { AttributeList, Listener } from '../read/listener.js';
import { Namespaces } from './namespaces.js';
import { OpenElement } from './open-element.js';
import { define, isObject, type Properties } from './properties.js';
import type { Settings } from './settings.js';

function normalized(text: string): string {
  return text.replace(/\s{2,}/g, ' ').trim();
}

function keyCount(object: Properties): number {
  return Object.keys(object).length;
}

/** Makes xml2js's result from what a reader finds. */
export class Assembler implements Listener {
  /** `null` until the root has ended. */
  result: unknown = null;
  readonly #settings: Settings;
  readonly #namespaces: Namespaces | undefined;
  /** By depth. Those below the innermost wait to be used again. */
  readonly #elements: OpenElement[];
  #depth = -1;
  #current: OpenElement;
  /** With `listsText`: the text since the last markup. */
  #run = '';

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#namespaces = settings.xmlns ? new Namespaces(settings.strict) : undefined;
    this.#current = new OpenElement(settings);
    this.#elements = [this.#current];
  }

  open(name: string, attributes: AttributeList): void {
    const settings = this.#settings;
    const resolved = this.#namespaces?.enter(name, attributes);
    this.interrupt();
    const element = (this.#current = this.#elements[++this.#depth] ??= new OpenElement(settings));
    element.reset();
    if (attributes.count > 0 && !settings.ignoreAttrs) {
      this.#addAttributes(element, attributes, resolved?.values ?? attributes.values);
    }
    element.name = settings.tagName ? settings.tagName(name, undefined) : name;
    if (settings.isOrdered) element.properties()['#name'] = element.name;
    if (resolved) element.properties()[`${settings.attrkey}ns`] = resolved.element;
  }

  text(text: string): void {
    this.#current.addText(text);
    if (this.#settings.listsText) this.#run += text;
  }

  cdata(text: string): void {
    this.interrupt();
    if (text === '') return;
    if (this.#settings.listsText) this.#listText(text);
    this.#current.addCdata(text);
  }

  interrupt(): void {
    if (this.#run === '') return;
    this.#listText(this.#run);
    this.#run = '';
  }

  close(): boolean {
    this.interrupt();
    this.#namespaces?.leave();
    const settings = this.#settings;
    const element = this.#current;
    const parent = --this.#depth < 0 ? undefined : this.#elements[this.#depth];
    let value = this.#valueOf(element);
    if (settings.validator) {
      const path = this.#elements.slice(0, this.#depth + 2).map(({ name }) => name);
      value = settings.validator(`/${path.join('/')}`, parent?.valueUnder(String(element.name)), value);
    }
    if (settings.listsElements && isObject(value)) {
      if (!settings.isOrdered) value = this.#withChildrenApart(value);
      else if (parent) value = this.#listElement(parent, value);
    }
    if (parent === undefined) {
      this.result = settings.explicitRoot ? { [String(element.name)]: value } : value;
      return true;
    }
    parent.add(element.name, value);
    this.#current = parent;
    return false;
  }

  #addAttributes(element: OpenElement, { count, names }: AttributeList, values: readonly unknown[]): void {
    const { mergeAttrs, attributeName, attributeValue } = this.#settings;
    const target = mergeAttrs ? undefined : (element.attributes = {});
    for (let index = 0; index < count; index++) {
      const name = names[index];
      const value = attributeValue ? attributeValue(values[index] ?? '', name) : (values[index] ?? '');
      const key = attributeName ? String(attributeName(name, undefined)) : name;
      if (target) define(target, key, value);
      else element.add(key, value);
    }
  }

  #valueOf(element: OpenElement): unknown {
    const settings = this.#settings;
    const hasText = element.settleText();
    const isBare = element.object === undefined && element.attributes === undefined;
    if (!hasText) return isBare ? this.#emptyValue(element.text) : element.properties();

    let text = settings.trim ? element.text.trim() : element.text;
    if (settings.normalize) text = normalized(text);
    const value = settings.value ? settings.value(text, element.name) : text;
    if (!isBare || settings.explicitCharkey) return element.withText(value);
    // To xml2js, any object without keys is an empty element, even a Date from a processor.
    return isObject(value) && keyCount(value) === 0 ? this.#emptyValue(undefined) : value;
  }

  #emptyValue(whiteSpace: string | undefined): unknown {
    const { emptyTag } = this.#settings;
    if (typeof emptyTag === 'function') return emptyTag();
    return emptyTag === '' ? whiteSpace : emptyTag;
  }

  #withChildrenApart(children: Properties): Properties {
    const { attrkey, charkey, childkey, charsAsChildren } = this.#settings;
    const element: Properties = {};
    for (const key of charsAsChildren ? [attrkey] : [attrkey, charkey]) {
      if (!(key in children)) continue;
      element[key] = children[key];
      delete children[key];
    }
    if (Object.getOwnPropertyNames(children).length > 0) element[childkey] = children;
    return element;
  }

  /** Puts a copy in the parent's ordered list, and returns what goes under the element's name. */
  #listElement(parent: OpenElement, element: Properties): unknown {
    const { charkey, explicitCharkey } = this.#settings;
    this.#listOf(parent).push({ ...element });
    delete element['#name'];
    return !explicitCharkey && charkey in element && keyCount(element) === 1 ? element[charkey] : element;
  }

  #listText(text: string): void {
    const { includeWhiteChars, charkey, normalize } = this.#settings;
    // xml2js also takes a backslash followed by an n for white space here.
    if (!includeWhiteChars && text.replaceAll('\\n', '').trim() === '') return;
    this.#listOf(this.#current).push({ '#name': '__text__', [charkey]: normalize ? normalized(text) : text });
  }

  #listOf(element: OpenElement): unknown[] {
    const { childkey } = this.#settings;
    const list = (element.properties()[childkey] ||= []);
    if (Array.isArray(list)) return list;
    throw new Error(
      `<${String(element.name)}> has a child or an attribute named "${childkey}", which is the key for its children; choose another childkey`,
    );
  }
}
