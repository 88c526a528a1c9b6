/** The key that each name has in an object. Each is put together once for all documents that share their names. */
import { isQualifiedName, type Name } from '../syntax/names.js';
import type { NameTable } from '../syntax/name-table.js';
import { ATTRIBUTE_MARK } from './shape.js';

/** Names that have the same key share one of these. */
export class Key {
  readonly ofElement: string;
  readonly ofAttribute: string;
  /** Assigning to `__proto__` would set the prototype, and to `toString` fails if Object.prototype is frozen. */
  readonly isInherited: boolean;
  /** Of `xmlns` and `xmlns:p`. */
  readonly isDeclaration: boolean;
  /** When an object last got this key, by the converter's clock. An object that is younger cannot have it. */
  lastAdded = 0;

  constructor(text: string) {
    // The keys of an object are the engine's own copies, by which it finds a property fastest.
    [this.ofElement, this.ofAttribute] = Object.keys({ [text]: 0, [ATTRIBUTE_MARK + text]: 0 });
    this.isInherited = text in Object.prototype;
    this.isDeclaration = isDeclaration(text);
  }
}

function isDeclaration(text: string): boolean {
  return text === 'xmlns' || text.startsWith('xmlns:');
}

export class Keys {
  readonly #names: NameTable;
  readonly #stripsPrefixes: boolean;
  readonly #byId: (Key | undefined)[] = [];
  readonly #byText = new Map<string, Key>();

  constructor(names: NameTable, stripsPrefixes: boolean) {
    this.#names = names;
    this.#stripsPrefixes = stripsPrefixes;
  }

  of(nameId: number): Key {
    return (nameId < this.#byId.length && this.#byId[nameId]) || this.#add(this.#names.byId[nameId]);
  }

  #add({ id, text: written }: Name): Key {
    // By the text, as a document that is parsed without namespaces has no local names.
    const isStripped = this.#stripsPrefixes && isQualifiedName(written) && !isDeclaration(written);
    const text = isStripped ? written.slice(written.indexOf(':') + 1) : written;
    let key = this.#byText.get(text);
    if (key === undefined) this.#byText.set(text, (key = new Key(text)));
    while (this.#byId.length <= id) this.#byId.push(undefined);
    return (this.#byId[id] = key);
  }
}

let tables: WeakMap<NameTable, { written: Keys; stripped: Keys }> | undefined;

export function keysOf(names: NameTable, stripsPrefixes: boolean): Keys {
  let keys = (tables ??= new WeakMap()).get(names);
  if (keys === undefined) {
    keys = { written: new Keys(names, false), stripped: new Keys(names, true) };
    tables.set(names, keys);
  }
  return stripsPrefixes ? keys.stripped : keys.written;
}
