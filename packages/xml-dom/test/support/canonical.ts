const ESCAPES = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

function escape(text) {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character]);
}

/** James Clark's canonical form of a node, through the public reading API alone. */
export function canonical(node) {
  const content = () => [...node.children].map(canonical).join('');
  switch (node.type) {
    case 'document':
      return content();
    case 'element': {
      const attributes = [...node.attributes].sort((a, b) => (a.name < b.name ? -1 : 1));
      const written = attributes.map(({ name, value }) => ` ${name}="${escape(value)}"`).join('');
      return `<${node.name}${written}>${content()}</${node.name}>`;
    }
    case 'text':
    case 'cdata':
      return escape(node.value);
    case 'pi':
      return `<?${node.name} ${node.value}?>`;
    case 'comment':
    case 'doctype':
    case 'declaration':
      return '';
    default:
      throw new Error(`unexpected node of type ${node.type}`);
  }
}
