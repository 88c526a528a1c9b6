/** What a compiled schema works out for validation. Each part is made when a document first needs it. */
import type { NameTable } from '../../syntax/name-table.js';
import type { AttributeUse, Components, ElementDeclaration, Type } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { simpleContentOf } from '../components/types.js';
import type { Wildcard } from '../components/wildcard.js';
import { ContentModel, type State } from '../content/content-model.js';
import type { SimpleType } from '../datatypes/simple-type.js';

/** All that is needed to validate an element of one type, in one shape for simple and complex types. */
export interface Plan {
  readonly type: Type;
  readonly isAbstract: boolean;
  readonly simple: SimpleType | null;
  /** `null` if no children are allowed. */
  readonly start: State | null;
  readonly isMixed: boolean;
  readonly uses: ReadonlyMap<ExpandedName, AttributeUse>;
  readonly wildcard: Wildcard | null;
  readonly requiredCount: number;
  /** The attributes that have a value even when they are left out. */
  readonly defaulted: readonly AttributeUse[];
  /** Whether one of those refers to something in the document. */
  readonly hasDefaultReference: boolean;
}

const NO_USES: Plan['uses'] = new Map();

export class Plans {
  readonly components: Components;
  readonly #byType = new Map<Type, Plan>();
  readonly #byElement: (Plan | undefined)[];
  readonly #leafTypes: (SimpleType | null | undefined)[];
  readonly #names = new WeakMap<NameTable, (ExpandedName | undefined)[]>();

  constructor(components: Components) {
    this.components = components;
    this.#byElement = Array.from({ length: components.elementCount });
    this.#leafTypes = Array.from({ length: components.elementCount });
  }

  ofElement(element: ElementDeclaration): Plan {
    return (this.#byElement[element.id] ??= this.ofType(element.type));
  }

  /** The type of an element's text, if a valid text and no attributes make the element valid; otherwise `null`. */
  leafTypeOf(element: ElementDeclaration): SimpleType | null {
    const known = this.#leafTypes[element.id];
    if (known !== undefined) return known;
    const { simple, isAbstract, requiredCount, hasDefaultReference } = this.ofElement(element);
    const hasRules = element.isAbstract || element.value !== null || element.constraints.length > 0;
    const isPlain =
      !hasRules && !isAbstract && requiredCount === 0 && !hasDefaultReference && simple?.role === null;
    return (this.#leafTypes[element.id] = isPlain ? simple : null);
  }

  ofType(type: Type): Plan {
    let plan = this.#byType.get(type);
    if (plan === undefined) this.#byType.set(type, (plan = planOf(type)));
    return plan;
  }

  /** For the caller to fill in: the schema's name for each id of a document's table. Documents share tables. */
  namesFor(table: NameTable): (ExpandedName | undefined)[] {
    let names = this.#names.get(table);
    if (names === undefined) this.#names.set(table, (names = []));
    return names;
  }
}

function planOf(type: Type): Plan {
  const complex = type.kind === 'complex' ? type : null;
  const uses = complex?.uses ?? NO_USES;
  const defaulted = [...uses.values()].filter(({ value, isRequired }) => value !== null && !isRequired);
  return {
    type,
    isAbstract: complex?.isAbstract ?? false,
    simple: simpleContentOf(type),
    start: complex?.particle ? new ContentModel(complex.particle).start : null,
    isMixed: complex?.isMixed ?? false,
    uses,
    wildcard: complex?.wildcard ?? null,
    requiredCount: [...uses.values()].filter(({ isRequired }) => isRequired).length,
    defaulted,
    hasDefaultReference: defaulted.some((use) => use.type.role !== null),
  };
}
