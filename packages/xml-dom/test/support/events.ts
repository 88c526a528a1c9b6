import { PullParser } from '../../src/index.js';

function add(events, event) {
  const last = events.at(-1);
  if (event[0] === 'text' && last?.[0] === 'text') last[2] += event[2];
  else if (event[0] !== 'text' || event[2] !== '') events.push(event);
}

const describe = ({ name, namespaceURI, value }) => `${name} ${namespaceURI} ${value}`;

/** A tree as a flat list, with adjacent text joined. Attributes are sorted. */
export function treeEvents(node, events = []) {
  if (node.type === 'element') {
    add(events, ['start', node.name, node.namespaceURI, Array.from(node.attributes, describe).sort()]);
  } else if (node.type !== 'document') {
    add(events, [node.type, node.name, node.value]);
  }
  for (const child of node.children) treeEvents(child, events);
  if (node.type === 'element') add(events, ['end', node.name, node.namespaceURI]);
  return events;
}

/** The same list from the pull parser. */
export function pulledEvents(chunks, options = {}) {
  const parser = new PullParser(options);
  const events = [];
  const drain = () => {
    for (const token of parser) {
      if (token.type === 'start')
        add(events, ['start', token.name, token.namespaceURI, token.attributes.map(describe).sort()]);
      else add(events, [token.type, token.name, token.type === 'end' ? token.namespaceURI : token.value]);
    }
  };
  for (const chunk of chunks) {
    parser.write(chunk);
    drain();
  }
  parser.end();
  drain();
  return events;
}

/** The result of a call, or where and why it failed. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== 'XmlError') throw error;
    return `${error.code} ${error.line}:${error.column} (${error.offset}) ${error.reason}`;
  }
}
