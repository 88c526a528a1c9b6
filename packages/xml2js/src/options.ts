/** A value whose shape only the caller knows. Programs written for `@types/xml2js` use such values unchecked. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Anything = any;

/** The XML as a string, or as anything whose `toString()` gives it, such as a Buffer of UTF-8. */
export interface convertableToString {
  toString(): string;
}

/** How XML becomes an object. A key that is there counts, even if its value is `undefined`. */
export interface ParserOptions {
  /** The key for an element's attributes. Default: `'$'`. */
  attrkey?: string | undefined;
  /** The key for an element's text. Default: `'_'`. */
  charkey?: string | undefined;
  /** Makes an object even of an element that has only text. Default: false. */
  explicitCharkey?: boolean | undefined;
  /** Takes white space off both ends of text. Default: false. */
  trim?: boolean | undefined;
  /** Puts element names in lower case. Default: false. */
  normalizeTags?: boolean | undefined;
  /** Trims text, and makes one space of each run of two or more white-space characters. Default: false. */
  normalize?: boolean | undefined;
  /** Wraps the result in an object whose key is the root's name. Default: true. */
  explicitRoot?: boolean | undefined;
  /** The value of an empty element, or a function that makes one. With the default, `''`, it is its white space. */
  emptyTag?: (() => Anything) | string;
  /** Puts even a single child in an array. Default: true. */
  explicitArray?: boolean | undefined;
  /** Leaves attributes out. Default: false. */
  ignoreAttrs?: boolean | undefined;
  /** Puts attributes beside the children, not under `attrkey`. Default: false. */
  mergeAttrs?: boolean | undefined;
  /** `(path, earlierSiblings, value)` is called at each end tag, and returns the value to keep or throws. */
  validator?: Function | undefined;
  /** Gives each element and attribute its namespace and local name. Default: false. */
  xmlns?: boolean | undefined;
  /** Puts child elements under `childkey`. Default: false. */
  explicitChildren?: boolean | undefined;
  /** The key for children, with `explicitChildren`. Default: `'$$'`. */
  childkey?: string | undefined;
  /** With `explicitChildren`, lists the children in order, each with its `'#name'`. Default: false. */
  preserveChildrenOrder?: boolean | undefined;
  /** With `explicitChildren`, counts text among the children. Default: false. */
  charsAsChildren?: boolean | undefined;
  /** Lists text that is only white space among the ordered children. Default: false. */
  includeWhiteChars?: boolean | undefined;
  /** Reads `chunkSize` characters in each turn of the event loop. Default: false. */
  async?: boolean | undefined;
  /** When false, broken markup is let through and names are put in upper case. Default: true. */
  strict?: boolean | undefined;
  /** Applied in turn to each attribute's name. */
  attrNameProcessors?: ((name: string) => Anything)[] | undefined;
  /** Applied in turn to each attribute's value. */
  attrValueProcessors?: ((value: string, name: string) => Anything)[] | undefined;
  /** Applied in turn to each element's name. */
  tagNameProcessors?: ((name: string) => Anything)[] | undefined;
  /** Applied in turn to each element's text. */
  valueProcessors?: ((value: string, name: string) => Anything)[] | undefined;
  /** See `async`. Default: 10,000. */
  chunkSize?: number | undefined;
}

/** What the XML declaration says. */
export interface XmlDeclarationAttributes {
  version: string;
  encoding?: string | undefined;
  standalone?: boolean | undefined;
}

/** How the XML is laid out. */
export interface RenderOptions {
  /** Puts each element on a line of its own. */
  pretty?: boolean | undefined;
  /** Default: two spaces. */
  indent?: string | undefined;
  /** Default: `'\n'`. */
  newline?: string | undefined;
  /** How many more levels every line is indented by. Default: 0. */
  offset?: number | undefined;
  /** Writes `<a></a>` for `<a/>`. */
  allowEmpty?: boolean | undefined;
  /** Writes `<a />` for `<a/>`. A string is written in place of the space. */
  spaceBeforeSlash?: boolean | string | undefined;
  /** Adds no white space inside an element that has text. */
  dontPrettyTextNodes?: boolean | undefined;
}

/** How an object becomes XML. A key that is there counts, even if its value is `undefined`. */
export interface BuilderOptions {
  /** The key for an element's attributes. Default: `'$'`. */
  attrkey?: string | undefined;
  /** The key for an element's text. Default: `'_'`. */
  charkey?: string | undefined;
  /** The root's name. With the default, `'root'`, an object's only key names the root instead. */
  rootName?: string | undefined;
  /** Default: `{ pretty: true, indent: '  ', newline: '\n' }`. */
  renderOpts?: RenderOptions | undefined;
  /** Default: `{ version: '1.0', encoding: 'UTF-8', standalone: true }`. */
  xmldec?: XmlDeclarationAttributes | undefined;
  /** `{ sysID }` or `{ pubID, sysID }`, for a DOCTYPE. */
  doctype?: Anything;
  /** Leaves out the XML declaration and the DOCTYPE. Default: false. */
  headless?: boolean | undefined;
  /** Has no effect, as in xml2js 0.6: characters beyond U+FFFF are always allowed, and half of one never is. */
  allowSurrogateChars?: boolean | undefined;
  /** Writes text that has `&`, `<` or `>` as a CDATA section. Default: false. */
  cdata?: boolean | undefined;
}

/** The options of xml2js 0.1. */
export type Options = Omit<ParserOptions, 'preserveChildrenOrder' | 'chunkSize'>;

/** The options of xml2js 0.2 and later, for both Parser and Builder. */
export type OptionsV2 = ParserOptions & BuilderOptions;
