/** Wildcards, as sets of namespaces. https://www.w3.org/TR/xmlschema-1/#Wildcards */

/** From the weakest to the strongest. */
export const PROCESSING = ['skip', 'lax', 'strict'] as const;

export interface Wildcard {
  readonly kind: 'wildcard';
  /** `''` stands for no namespace. */
  readonly namespaces: readonly string[];
  /** Whether it is all the other namespaces that are allowed. */
  readonly isNegated: boolean;
  readonly process: (typeof PROCESSING)[number];
}

export function allows({ namespaces, isNegated }: Wildcard, namespace: string): boolean {
  return namespaces.includes(namespace) !== isNegated;
}

/** With the processing of `a`. */
function combine(a: Wildcard, b: Wildcard, operator: (inA: boolean, inB: boolean) => boolean): Wildcard {
  const isNegated = operator(a.isNegated, b.isNegated);
  const named = new Set([...a.namespaces, ...b.namespaces]);
  const namespaces = [...named].filter((each) => operator(allows(a, each), allows(b, each)) !== isNegated);
  return { kind: 'wildcard', namespaces, isNegated, process: a.process };
}

function isEmpty({ namespaces, isNegated }: Wildcard): boolean {
  return !isNegated && namespaces.length === 0;
}

export function union(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (inA, inB) => inA || inB);
}

export function intersection(a: Wildcard, b: Wildcard): Wildcard {
  return combine(a, b, (inA, inB) => inA && inB);
}

export function overlap(a: Wildcard, b: Wildcard): boolean {
  return !isEmpty(intersection(a, b));
}

export function isSubset(a: Wildcard, b: Wildcard): boolean {
  return isEmpty(combine(a, b, (inA, inB) => inA && !inB));
}

export function isWeaker(a: Wildcard, b: Wildcard): boolean {
  return PROCESSING.indexOf(a.process) < PROCESSING.indexOf(b.process);
}

/** XML Schema 1.0 can leave out only the lack of a namespace, or that and one namespace. */
export function isExpressible({ namespaces, isNegated }: Wildcard): boolean {
  return !isNegated || namespaces.length === 0 || (namespaces.length <= 2 && namespaces.includes(''));
}
