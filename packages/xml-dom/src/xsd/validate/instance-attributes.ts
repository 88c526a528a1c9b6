/** `xsi:type` and `xsi:nil`, which change how an element is validated. https://www.w3.org/TR/xmlschema-1/#cvc-elt */
import type { Components, Type } from '../components/components.js';
import { blockOf, derivesFrom, typeLabel } from '../components/types.js';
import { isQName, nameKey, splitQName } from '../datatypes/strings.js';
import { collapse } from '../datatypes/white-space.js';
import { listOf, namespaceLabel, quote } from '../wording.js';
import type { Frame } from './frame.js';
import { attributePlace, checkValue, type Run } from './values.js';
import { BUILT_IN } from '../datatypes/built-in.js';

/** The type that the `xsi:type` at `row` names; `null`, after a violation, if there is none to validate by. */
export function instanceType(run: Run, components: Components, frame: Frame, row: number): Type | null {
  const text = collapse(run.rows.store.value(row));
  const [prefix, local] = splitQName(text);
  const namespace = frame.prefixes.scope(prefix);
  if (!isQName(text) || namespace === undefined) {
    checkValue(run, frame, row, BUILT_IN.QName, null, text, frame.prefixes.scope);
    return null;
  }
  const refuse = (reason: string): void =>
    run.report.add(
      'type',
      `${quote(text)} ${reason}${alternatives(components, frame)}`,
      attributePlace(run, frame, row),
    );
  const type = components.types.get(nameKey(namespace, local));
  if (type === undefined) refuse(`is not a type in ${namespaceLabel(namespace)}`);
  else if (type.kind === 'complex' && type.isAbstract) refuse('is an abstract type');
  else if (!mayStandIn(type, frame)) refuse(`cannot be the type of <${frame.tag}>`);
  return type ?? null;
}

/** Reports an element that has an abstract type and no `xsi:type`. */
export function refuseAbstractType({ report }: Run, components: Components, frame: Frame): void {
  const message = `<${frame.tag}> needs an xsi:type, as ${typeLabel(frame.plan.type)} is abstract`;
  report.add('abstract', message + alternatives(components, frame), report.placeOf(frame));
}

/** Whether the `xsi:nil` at `row` says that its element is nil. A value that is no boolean is reported with the attributes. */
export function isNil(run: Run, frame: Frame, row: number): boolean {
  const { declaration } = frame;
  if (declaration === null) return false;
  const isTrue = ['true', '1'].includes(collapse(run.rows.store.value(row)));
  const refuse = (reason: string): void =>
    run.report.add('nil', `<${frame.tag}> ${reason}`, attributePlace(run, frame, row));
  if (!declaration.isNillable) refuse('cannot have xsi:nil, as it is not nillable');
  else if (isTrue && declaration.value?.isFixed) refuse('cannot be nil, as it has a fixed value');
  return isTrue;
}

function mayStandIn(type: Type, { declaration }: Frame): boolean {
  return (
    declaration === null ||
    derivesFrom(type, declaration.type, [...declaration.block, ...blockOf(declaration.type)])
  );
}

function alternatives({ types }: Components, frame: Frame): string {
  if (frame.declaration === null) return '';
  const usable = [...types.values()].filter(
    (type) => !(type.kind === 'complex' && type.isAbstract) && mayStandIn(type, frame),
  );
  return usable.length === 0
    ? ''
    : `; expected ${listOf(
        usable.flatMap(({ name }) => name ?? []),
        'or',
      )}`;
}
