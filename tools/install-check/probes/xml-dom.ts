import { parse } from '@x/xml-dom';

const document = parse('<a><b>tea &amp; café</b></a>');
document.root.element('c', document.select('//b')[0].text.toUpperCase());

export default document.toString();
export const expected = '<a><b>tea &amp; café</b><c>TEA &amp; CAFÉ</c></a>';
