import { encodeUtf8Into, utf8Length } from '@x/buffer';
import { PADDING } from '../syntax/source.js';

/** A general or parameter entity that a DTD declares. */
export class Entity {
  /** `&name;` or `%name;`. */
  readonly reference: string;
  /** The replacement text, padded as a Tape needs; `null` for an external entity. */
  readonly replacement: Uint8Array | null;
  /** Declared with NDATA. */
  isUnparsed = false;
  isDeclaredInEntity = false;
  /** True while its replacement text is being read. */
  isOpen = false;
  /** Whether it holds `<`, itself or through another entity; known once it has been referred to in content. */
  hasMarkup = false;
  /** Its full expansion in content and in an attribute value, once needed. */
  contentText: string | undefined = undefined;
  attributeText: string | undefined = undefined;

  constructor(reference: string, replacement: string | null) {
    this.reference = reference;
    this.replacement = replacement === null ? null : new Uint8Array(utf8Length(replacement) + PADDING);
    if (this.replacement && replacement) encodeUtf8Into(replacement, this.replacement, 0);
  }

  expansion(inAttribute: boolean): string | undefined {
    return inAttribute ? this.attributeText : this.contentText;
  }
}
