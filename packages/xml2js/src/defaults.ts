import type { Options, OptionsV2 } from './options.js';

const OFF_IN_BOTH = {
  explicitCharkey: false,
  normalizeTags: false,
  ignoreAttrs: false,
  mergeAttrs: false,
  xmlns: false,
  explicitChildren: false,
  charsAsChildren: false,
  includeWhiteChars: false,
  async: false,
};

/** They are `null`, which the types of `@types/xml2js` do not admit. */
const NO_HOOKS: object = {
  validator: null,
  attrNameProcessors: null,
  attrValueProcessors: null,
  tagNameProcessors: null,
  valueProcessors: null,
};

/** The default options of xml2js 0.1, and of 0.2 and later. Each new Parser and Builder starts from `'0.2'`. */
export const defaults: { '0.1': Options; '0.2': OptionsV2 } = {
  '0.1': {
    ...OFF_IN_BOTH,
    ...NO_HOOKS,
    attrkey: '@',
    charkey: '#',
    childkey: '@@',
    trim: true,
    normalize: true,
    explicitArray: false,
    explicitRoot: false,
    strict: true,
    emptyTag: '',
  },
  '0.2': {
    ...OFF_IN_BOTH,
    ...NO_HOOKS,
    attrkey: '$',
    charkey: '_',
    childkey: '$$',
    trim: false,
    normalize: false,
    explicitArray: true,
    explicitRoot: true,
    strict: true,
    emptyTag: '',
    preserveChildrenOrder: false,
    chunkSize: 10_000,
    rootName: 'root',
    xmldec: { version: '1.0', encoding: 'UTF-8', standalone: true },
    doctype: null,
    renderOpts: { pretty: true, indent: '  ', newline: '\n' },
    headless: false,
    cdata: false,
  },
};
