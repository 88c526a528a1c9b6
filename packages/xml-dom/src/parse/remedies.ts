/** The options that cure a parser's errors. */
import type { Remedy } from '@x/buffer';
import type { Limits } from './options.js';

/** `condition` ends the advice: `to read them`. */
export function raiseLimit(limit: keyof Limits, condition: string): Remedy {
  const option = `limits.${limit}`;
  return { action: 'raise', option, text: `raise ${option} ${condition}` };
}

export const NAME_THE_ENCODING: Remedy = {
  action: 'set',
  option: 'encoding',
  text: 'if the document is in another encoding, such as windows-1252, name it in the XML declaration or in the `encoding` option',
};

export const OVERRULE_THE_DECLARATION: Remedy = {
  action: 'set',
  option: 'encoding',
  text: 'correct the declaration, or say which it is in the `encoding` option',
};

export const SUPPLY_THE_ENTITY: Remedy = {
  action: 'set',
  option: 'entities',
  text: 'write the character itself, declare the entity in a DOCTYPE, or give its text in the `entities` option',
};

export const IGNORE_NAMESPACES: Remedy = {
  action: 'set',
  option: 'namespaces',
  value: false,
  text: 'pass `namespaces: false` to read it as it is',
};

export function declarePrefix(prefix: string | null): Remedy {
  const text = `add xmlns:${prefix}="URI", or pass \`namespaces: false\``;
  return { action: 'set', option: 'namespaces', value: false, text };
}
