/** An element's attributes. https://www.w3.org/TR/xmlschema-1/#cvc-complex-type */
import { XMLNS_URI } from '../../syntax/names.js';
import { NEXT, NONE } from '../../tree/columns.js';
import { attributesOf, firstAttribute } from '../../tree/links.js';
import type { AttributeDeclaration, Components } from '../components/components.js';
import { type ExpandedName, XSI_URI } from '../components/names.js';
import { allows } from '../components/wildcard.js';
import { BUILT_IN } from '../datatypes/built-in.js';
import { ANY_SIMPLE_TYPE, listType, type SimpleType } from '../datatypes/simple-type.js';
import { listOf } from '../wording.js';
import type { Frame } from './frame.js';
import { attributeLabel, likelyName, wildcardLabel, wrongNamespace } from './labels.js';
import { attributePlace, checkValue, isOfNoInterest, type Run, supplyValue } from './values.js';

/** The attributes of the `xsi:` namespace, which any element may have. */
const INSTANCE_TYPES = new Map<string, SimpleType>([
  ['type', BUILT_IN.QName],
  ['nil', BUILT_IN.boolean],
  ['schemaLocation', listType(BUILT_IN.anyURI)],
  ['noNamespaceSchemaLocation', BUILT_IN.anyURI],
]);

export function checkAttributes(run: Run, components: Components, frame: Frame, element: number): void {
  const { store } = run.rows;
  const { rows } = store;
  const { uses, requiredCount, defaulted, hasDefaultReference } = frame.plan;
  let required = 0;
  let others: Others | null = null;
  for (let row = firstAttribute(store, element); row !== NONE; row = rows[row + NEXT]) {
    const use = uses.get(run.rows.name(row));
    if (use === undefined) {
      checkOther(run, components, frame, row, (others ??= { meant: [], id: undefined }));
      continue;
    }
    if (use.isRequired) required++;
    checkDeclared(run, frame, row, use);
  }
  if (required < requiredCount || hasDefaultReference || (defaulted.length > 0 && run.identity.hasTargets))
    checkAbsent(run, frame, element, others?.meant ?? []);
}

/** What is known of the attributes that an element's type does not declare. */
interface Others {
  /** What the unknown ones were probably meant to be. */
  readonly meant: ExpandedName[];
  id: ExpandedName | undefined;
}

function checkDeclared(
  run: Run,
  frame: Frame,
  row: number,
  { type, value }: Omit<AttributeDeclaration, 'name'>,
): void {
  if (!isOfNoInterest(run, type, value))
    checkValue(run, frame, row, type, value, run.rows.store.value(row), frame.prefixes.scope);
}

function checkOther(run: Run, components: Components, frame: Frame, row: number, others: Others): void {
  const name = run.rows.name(row);
  if (name.namespace === XMLNS_URI) return;
  const instanceType = name.namespace === XSI_URI ? INSTANCE_TYPES.get(name.local) : undefined;
  if (instanceType !== undefined) return checkDeclared(run, frame, row, { type: instanceType, value: null });

  const { wildcard, uses } = frame.plan;
  if (wildcard === null || !allows(wildcard, name.namespace)) return refuse(run, frame, row, others);
  if (wildcard.process === 'skip') return run.identity.offer(frame, name, 'untyped');
  const declaration = components.attributes.get(name);
  if (declaration === undefined && wildcard.process === 'strict') {
    const place = attributePlace(run, frame, row);
    return run.report.add('undeclared', `the attribute ${place.name} is not declared in the schema`, place);
  }
  checkDeclared(run, frame, row, declaration ?? { type: ANY_SIMPLE_TYPE, value: null });
  if (declaration?.type.role !== 'ID') return;
  const rival = others.id ?? [...uses.values()].find(({ type }) => type.role === 'ID')?.name;
  others.id = name;
  if (rival === undefined) return;
  const place = attributePlace(run, frame, row);
  const message = `${place.name} cannot be an ID of <${frame.tag}>, as ${attributeLabel(rival, frame.prefixes)} is one`;
  run.report.add('unexpected-attribute', message, place);
}

function refuse(run: Run, frame: Frame, row: number, others: Others): void {
  const name = run.rows.name(row);
  const { uses, wildcard } = frame.plan;
  const names = [...uses.keys()];
  const label = (each: ExpandedName): string => attributeLabel(each, frame.prefixes);
  const meant = likelyName(name, names);
  const expected = [...names.map(label), ...(wildcard ? [wildcardLabel(wildcard, 'attribute')] : [])];
  let predicate = `is not allowed on <${frame.tag}>`;
  if (meant?.local === name.local) predicate = wrongNamespace(name, meant);
  else if (meant) predicate += `; did you mean ${label(meant)}?`;
  else
    predicate += expected.length > 0 ? `; expected ${listOf(expected, 'or')}` : ', which has no attributes';
  if (meant) others.meant.push(meant);
  const place = attributePlace(run, frame, row);
  run.report.add('unexpected-attribute', `the attribute ${place.name} ${predicate}`, place);
  run.identity.excuse(frame);
}

function checkAbsent(run: Run, frame: Frame, element: number, meant: readonly ExpandedName[]): void {
  const { uses } = frame.plan;
  const present = new Set(attributesOf(run.rows.store, element).map((row) => run.rows.name(row)));
  for (const { name, type, value, isRequired } of uses.values()) {
    if (present.has(name) || meant.includes(name)) continue;
    if (isRequired) {
      const message = `<${frame.tag}> needs the attribute ${attributeLabel(name, frame.prefixes)}`;
      run.report.add('missing-attribute', message, run.report.placeOf(frame));
      run.identity.excuse(frame);
    } else if (value !== null) {
      supplyValue(run, frame, name, type, value);
    }
  }
}
