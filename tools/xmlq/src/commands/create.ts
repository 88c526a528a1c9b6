/** `set --create`: makes the elements and the attribute that the end of a path names, wherever they are missing. */
import { xml, type XmlNode } from '@x/xml-dom';
import { Expression } from '../query/expression.js';
import type { Query } from '../query/scope.js';
import { refusing } from '../refusal.js';
import { Mistake } from '../report/failure.js';

interface Step {
  readonly expression: Expression;
  readonly isAttribute: boolean;
  readonly name: string;
  /** The namespace that the command line gives the name; `undefined` if the name means what it does in the document. */
  readonly uri: string | undefined;
}

const NAME = String.raw`[^\s/@[\]()|:*.{}'"$][^\s/@[\]()|:*{}'"]*`;
/** A last step that is just a name, and is not reached by `//`. */
const LAST_STEP = new RegExp(String.raw`(?:^|(?<!/)/)\s*(@?)(?:\{([^{}]*)\}|(${NAME}):)?(${NAME})\s*$`);

/**
 * Returns a function that creates what is missing in a document, and says whether it did.
 * @throws Mistake if the expression does not say what to create.
 */
export function creatorFor(query: Query): (tree: XmlNode) => boolean {
  const steps: Step[] = [];
  let rest = query.xpath;
  for (let found = LAST_STEP.exec(rest); found; found = LAST_STEP.exec(rest)) {
    steps.unshift(stepOf(found, query));
    rest = rest.slice(0, found.index);
  }
  if (steps.length === 0 || isUnion(rest) || steps.slice(0, -1).some((step) => step.isAttribute)) {
    throw new Mistake(
      '--create needs one path that ends in a plain name, such as /project/version or //item/@id',
    );
  }
  const start = new Expression({ ...query, xpath: rest.trim() === '' ? '/' : rest }).requireNodes();

  return (tree) => {
    let hasCreated = false;
    let nodes = start.nodes(tree);
    for (const step of steps) {
      nodes = nodes.flatMap((parent) => {
        const found = step.expression.nodes(parent);
        if (found.length > 0 || parent.type !== 'element') return found;
        hasCreated = true;
        refusing(() => create(parent, step), parent);
        return step.expression.nodes(parent);
      });
    }
    return hasCreated;
  };
}

function stepOf(found: RegExpExecArray, query: Query): Step {
  const [written, at, , , local] = found;
  const [braced, prefix] = [found.at(2), found.at(3)];
  const { namespaces = {}, defaultNamespace } = query.options;
  const isAttribute = at === '@';
  let uri: string | undefined = braced;
  if (prefix !== undefined) uri = Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : undefined;
  else if (!isAttribute && typeof defaultNamespace === 'string') uri ??= defaultNamespace;
  const expression = new Expression({ ...query, xpath: written.replace(/^\//, '') });
  return { expression, isAttribute, name: prefix === undefined ? local : `${prefix}:${local}`, uri };
}

/** Whether an expression has a `|` outside all its brackets and strings. */
function isUnion(xpath: string): boolean {
  let depth = 0;
  for (const [token] of xpath.matchAll(/"[^"]*"|'[^']*'|\{[^}]*\}|[[\]()|]/g)) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (token === '|' && depth === 0) return true;
  }
  return false;
}

function create(parent: XmlNode, step: Step): void {
  const { name, declaration } = spellingIn(parent, step);
  if (!step.isAttribute) {
    parent.insert(declaration ? xml`<${name} ${declaration}="${step.uri ?? ''}"/>` : xml`<${name}/>`);
    return;
  }
  if (declaration) parent.attribute(declaration, step.uri ?? '');
  parent.attribute(name, '');
}

/** The name to write, with the document's own prefix for the namespace if it has one; or else what to declare. */
function spellingIn(
  parent: XmlNode,
  { name, uri, isAttribute }: Step,
): { name: string; declaration?: string } {
  if (uri === undefined || (isAttribute && uri === '')) return { name };
  const local = name.slice(name.indexOf(':') + 1);
  const inScope = new Map(
    parent
      .select('namespace::*')
      .map((it) => [it.name === 'xmlns' ? '' : it.name.slice('xmlns:'.length), it.value]),
  );
  if (!isAttribute && (inScope.get('') ?? '') === uri) return { name: local };
  for (const [prefix, bound] of inScope)
    if (prefix !== '' && bound === uri) return { name: `${prefix}:${local}` };
  if (!isAttribute && name === local) return { name, declaration: 'xmlns' };
  // A prefix that means something else here must keep that meaning.
  let prefix = name === local ? 'ns' : name.slice(0, name.indexOf(':'));
  while (inScope.has(prefix)) prefix += '_';
  return { name: `${prefix}:${local}`, declaration: `xmlns:${prefix}` };
}
