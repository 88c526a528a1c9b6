import type { XmlNode } from '@x/xml-dom';
import { Expression } from '../query/expression.js';
import { Refusal, refusing } from '../refusal.js';
import { creatorFor } from './create.js';
import type { Handler, SetRequest } from './request.js';
import { editHandler } from './rewrite.js';

export function setHandler(request: SetRequest): Handler {
  const { query, value } = request;
  const expression = new Expression(query).requireNodes();
  const createMissing = request.create ? creatorFor(query) : undefined;
  return editHandler(request, (tree) => {
    const hasCreated = createMissing?.(tree) ?? false;
    const nodes = expression.nodes(tree);
    nodes.forEach(checkSettable);
    const outdated = nodes.filter((node) => node.wholeText !== value);
    // An element keeps its comments.
    for (const node of outdated)
      refusing(() => (node[node.type === 'element' ? 'value' : 'wholeText'] = value), node);
    if (nodes.length === 0) return 'no-match';
    return hasCreated || outdated.length > 0 ? 'changed' : 'unchanged';
  });
}

function checkSettable(node: XmlNode): void {
  if (node.type === 'document')
    throw new Refusal('the document itself has no value to set; select an element or attribute');
  if (node.type === 'element' && node.query().child().count > 0) {
    throw new Refusal(`<${node.name}> has child elements; select one of them, or its text()`, node.position);
  }
}
