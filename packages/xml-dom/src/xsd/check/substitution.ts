/** Substitution groups. https://www.w3.org/TR/xmlschema-1/#cos-equiv-derived-ok-rec */
import type { ElementDeclaration, Type } from '../components/components.js';
import { baseOf, blockOf, derivesFrom } from '../components/types.js';
import type { Fail } from '../schema-error.js';

/** Checks an element against its head, and enters it with each head above it that lets it stand in. */
export function joinSubstitutionGroups(element: ElementDeclaration, fail: Fail): void {
  const { head, type } = element;
  if (head === null) return;
  if (!derivesFrom(type, head.type, head.final)) {
    const reason = derivesFrom(type, head.type)
      ? "that element's final forbids the way its type is derived"
      : "its type is not derived from that element's";
    fail('derivation', `<${element.name.local}> cannot substitute for <${head.name.local}>: ${reason}`);
  }
  for (let above: ElementDeclaration | null = head; above !== null; above = above.head) {
    if (canStandIn(type, above)) above.substitutes.push(element);
  }
}

function canStandIn(type: Type, head: ElementDeclaration): boolean {
  const blocked = new Set([...head.block, ...blockOf(head.type)]);
  for (let step: Type | null = type; step !== null && step !== head.type; step = baseOf(step)) {
    if (step !== type) for (const method of blockOf(step)) blocked.add(method);
  }
  return !blocked.has('substitution') && derivesFrom(type, head.type, [...blocked]);
}
