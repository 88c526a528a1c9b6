/**
 * What each element of a schema document may hold: the schema for schemas, as a table. An element that is
 * written differently in different places has a rule for each. https://www.w3.org/TR/xmlschema-1/#normative-schemaSchema
 */

/** A run of children: which tags may stand in it, with the rule of each, and how many. */
export interface Slot {
  readonly rules: ReadonlyMap<string, string>;
  readonly isRequired: boolean;
  readonly repeats: boolean;
}

export interface Rule {
  readonly attributes: ReadonlySet<string>;
  readonly required: readonly string[];
  readonly slots: readonly Slot[];
}

const OCCURS = 'minOccurs maxOccurs';
const FACETS =
  'minExclusive:facet|minInclusive:facet|maxExclusive:facet|maxInclusive:facet|totalDigits:facet|' +
  'fractionDigits:facet|length:facet|minLength:facet|maxLength:facet|whiteSpace:facet|enumeration|pattern*';
const ATTRIBUTES = 'attribute|attributeGroup:attributeGroupRef* anyAttribute?';
const PARTICLE = 'group:groupRef|all|choice|sequence';
const PARTICLES = 'annotation? element|group:groupRef|choice|sequence|any*';
const COMPLEX = `annotation? simpleContent|complexContent|${PARTICLE}? ${ATTRIBUTES}`;
const ELEMENT = 'annotation? simpleType|complexType? unique|key|keyref*';
const SIMPLE = 'annotation? restriction|list|union';
const REDEFINABLE = 'annotation|simpleType:topSimpleType|complexType:topComplexType|group|attributeGroup';

/**
 * By rule: its attributes, where `!` marks a required one; and its children, where `tag:rule` names a rule other
 * than the tag's own. Every element may have an `id`.
 */
const TABLE: Readonly<Record<string, readonly [attributes: string, children: string]>> = {
  schema: [
    'targetNamespace version finalDefault blockDefault attributeFormDefault elementFormDefault',
    `include|import|redefine|annotation* ${REDEFINABLE}|element:topElement|attribute:topAttribute|notation*`,
  ],
  include: ['schemaLocation!', 'annotation?'],
  import: ['namespace schemaLocation', 'annotation?'],
  redefine: ['schemaLocation!', `${REDEFINABLE}*`],
  annotation: ['', 'appinfo|documentation*'],
  appinfo: ['source', ''],
  documentation: ['source', ''],
  notation: ['name! public system', 'annotation?'],

  topElement: ['name! type substitutionGroup default fixed nillable abstract final block', ELEMENT],
  element: [`name ref type default fixed nillable block form ${OCCURS}`, ELEMENT],
  unique: ['name!', 'annotation? selector field+'],
  key: ['name!', 'annotation? selector field+'],
  keyref: ['name! refer!', 'annotation? selector field+'],
  selector: ['xpath!', 'annotation?'],
  field: ['xpath!', 'annotation?'],

  topAttribute: ['name! type default fixed', 'annotation? simpleType?'],
  attribute: ['name ref type use default fixed form', 'annotation? simpleType?'],
  attributeGroup: ['name!', `annotation? ${ATTRIBUTES}`],
  attributeGroupRef: ['ref!', 'annotation?'],
  anyAttribute: ['namespace processContents', 'annotation?'],

  topComplexType: ['name! mixed abstract final block', COMPLEX],
  complexType: ['mixed', COMPLEX],
  simpleContent: ['', 'annotation? restriction:simpleRestriction|extension:simpleExtension'],
  simpleRestriction: ['base!', `annotation? simpleType? ${FACETS} ${ATTRIBUTES}`],
  simpleExtension: ['base!', `annotation? ${ATTRIBUTES}`],
  complexContent: ['mixed', 'annotation? restriction:complexDerivation|extension:complexDerivation'],
  complexDerivation: ['base!', `annotation? ${PARTICLE}? ${ATTRIBUTES}`],

  group: ['name!', 'annotation? all:namedAll|choice:namedModel|sequence:namedModel'],
  groupRef: [`ref! ${OCCURS}`, 'annotation?'],
  all: [OCCURS, 'annotation? element*'],
  choice: [OCCURS, PARTICLES],
  sequence: [OCCURS, PARTICLES],
  namedAll: ['', 'annotation? element*'],
  namedModel: ['', PARTICLES],
  any: [`namespace processContents ${OCCURS}`, 'annotation?'],

  topSimpleType: ['name! final', SIMPLE],
  simpleType: ['', SIMPLE],
  restriction: ['base', `annotation? simpleType? ${FACETS}`],
  list: ['itemType', 'annotation? simpleType?'],
  union: ['memberTypes', 'annotation? simpleType*'],
  facet: ['value! fixed', 'annotation?'],
  enumeration: ['value!', 'annotation?'],
  pattern: ['value!', 'annotation?'],
};

const rules = new Map<string, Rule>();

export function ruleNamed(name: string): Rule {
  let rule = rules.get(name);
  if (rule === undefined) {
    const [attributes, children] = TABLE[name].map((text) => text.match(/\S+/g) ?? []);
    rule = {
      attributes: new Set(['id', ...attributes.map((each) => each.replace('!', ''))]),
      required: attributes.filter((each) => each.endsWith('!')).map((each) => each.slice(0, -1)),
      slots: children.map(slotOf),
    };
    rules.set(name, rule);
  }
  return rule;
}

function slotOf(text: string): Slot {
  const choices = text.replace(/[?*+]$/, '').split('|');
  return {
    rules: new Map(choices.map((choice) => choice.split(':')).map(([tag, rule = tag]) => [tag, rule])),
    isRequired: !/[?*]$/.test(text),
    repeats: /[*+]$/.test(text),
  };
}
