/** Builds the text of a fragment from a template, with each value escaped for the place where it stands. */
import { INSPECT, isArray, previewText, quote, shownAs, wrongType } from '@x/internal';
import { scalarText, type XmlScalar } from '../syntax/scalar.js';
import { type Context, contextAfter, spellIn } from './template-context.js';

/** Markup made by the `xml` template. In another such template it stays markup, where a string would be escaped. */
export class XmlFragment {
  readonly #markup: string;

  /** @internal */
  constructor(markup: string) {
    this.#markup = markup;
  }

  /** The markup. */
  toString(): string {
    return this.#markup;
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('XmlFragment', { markup: previewText(this.#markup) });
  }
}

/** What can stand in `${…}` of the `xml` template. Fragments and arrays can stand only between tags. */
export type XmlTemplateValue = XmlScalar | XmlFragment | readonly XmlTemplateValue[];

/**
 * A template for `insert` in which values stay text: each is escaped for the text or attribute value that it stands in.
 * Inside a tag, a value must be a name.
 * @throws RangeError for a character that XML forbids; TypeError for a value in a comment, CDATA or an instruction.
 * @example
 * ```ts
 * import { parse, xml } from '@x/xml-dom';
 *
 * const { root } = parse('<menu/>');
 * root.insert(xml`<dish price="${4.5}">${'Fish & <chips>'}</dish>`);
 * console.log(root.toString()); // => <menu><dish price="4.5">Fish &amp; &lt;chips&gt;</dish></menu>
 * ```
 */
export function xml(parts: TemplateStringsArray, ...values: readonly XmlTemplateValue[]): XmlFragment {
  if (!isArray(parts)) throw new TypeError('xml is a template tag: write xml`…`, without parentheses');
  let markup = '';
  let context: Context = '<';
  for (const [index, part] of parts.entries()) {
    if (typeof part !== 'string') throw new SyntaxError(`bad escape sequence in ${quote(parts.raw[index])}`);
    context = contextAfter(context, part);
    markup += index < values.length ? part + spell(values[index], context) : part;
  }
  return new XmlFragment(markup);
}

/** The text of what `insert` was given. */
export function markupOf(fragment: string | XmlFragment): string {
  if (typeof fragment === 'string' || fragment instanceof XmlFragment) return fragment.toString();
  throw wrongType('the fragment', 'a string or an xml`…` template (for a node, use copy or move)', fragment);
}

function spell(value: XmlTemplateValue, context: Context): string {
  if (value instanceof XmlFragment || isArray(value)) {
    if (context !== '<') throw new TypeError('a fragment or an array can stand only between tags');
    return value instanceof XmlFragment
      ? value.toString()
      : value.map((item) => spell(item, context)).join('');
  }
  return spellIn(context, scalarText(value, 'a value in the template'));
}
