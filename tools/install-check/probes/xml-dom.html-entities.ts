import { parse } from '@x/xml-dom';
import { htmlEntities } from '@x/xml-dom/html-entities';

export default parse('<p>caf&eacute;&hellip;</p>', { entities: htmlEntities }).root.text;
export const expected = 'café…';
