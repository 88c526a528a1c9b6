import { parse } from '@x/xml-dom';

const document = parse('<a><b>tea &amp; café</b></a>');
document.root.element('c', document.select('//b')[0].text.toUpperCase());

export default document.toString();
