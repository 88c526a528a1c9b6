/** Reduces output to something small that contenders must agree on. */
import { createHash } from 'node:crypto';
import { parse } from '@x/xml-dom';

export function hashOf(pieces: (Uint8Array | string)[]): string {
  return pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest('hex');
}

/** What a printed document says, apart from its layout and its spelling. */
export function content(xml: string | Uint8Array): string {
  const { root } = parse(xml);
  const elements = [root, ...root.query().descendant()];
  const tags = elements.map(({ name, attributes }) => [
    name,
    ...Array.from(attributes, (it) => it.name + it.value).sort(),
  ]);
  return hashOf([(tags.join() + root.text).replace(/\s/g, '')]);
}
