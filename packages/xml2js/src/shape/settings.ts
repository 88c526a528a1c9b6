import type { Anything, ParserOptions } from '../options.js';

type Processor = (value: Anything, name: Anything) => unknown;
type Validator = (path: string, earlierSiblings: unknown, value: unknown) => unknown;

/** One function that applies each processor in turn; `undefined` if there are none. */
function chain(processors: readonly Processor[] | null | undefined): Processor | undefined {
  if (!processors?.length) return undefined;
  return (value: unknown, name: unknown) => {
    let result = value;
    for (const process of processors) result = process(result, name);
    return result;
  };
}

function lowerCase(name: string): string {
  return name.toLowerCase();
}

/** A parser's options, in the form that one parse needs them. */
export function settingsFrom(options: ParserOptions) {
  const hasChildren = Boolean(options.explicitChildren);
  const isOrdered = hasChildren && Boolean(options.preserveChildrenOrder);
  const tagNameProcessors = options.tagNameProcessors ?? [];
  return {
    attrkey: String(options.attrkey),
    charkey: String(options.charkey),
    childkey: String(options.childkey),
    trim: Boolean(options.trim),
    normalize: Boolean(options.normalize),
    explicitCharkey: Boolean(options.explicitCharkey),
    explicitRoot: Boolean(options.explicitRoot),
    explicitArray: Boolean(options.explicitArray),
    ignoreAttrs: Boolean(options.ignoreAttrs),
    mergeAttrs: Boolean(options.mergeAttrs),
    charsAsChildren: Boolean(options.charsAsChildren),
    includeWhiteChars: Boolean(options.includeWhiteChars),
    xmlns: Boolean(options.xmlns),
    strict: Boolean(options.strict),
    /** Whether each element has a `#name`. */
    isOrdered,
    /** Whether elements are put under `childkey`. */
    listsElements: hasChildren && !options.mergeAttrs,
    /** Whether each run of text is put there too. */
    listsText: isOrdered && Boolean(options.charsAsChildren),
    emptyTag: options.emptyTag,
    // `@types/xml2js` admits any Function here.
    validator: options.validator as Validator | null | undefined,
    tagName: chain(options.normalizeTags ? [lowerCase, ...tagNameProcessors] : tagNameProcessors),
    attributeName: chain(options.attrNameProcessors),
    attributeValue: chain(options.attrValueProcessors),
    value: chain(options.valueProcessors),
  };
}

export type Settings = Readonly<ReturnType<typeof settingsFrom>>;
