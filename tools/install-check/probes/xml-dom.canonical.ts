import { parse } from '@x/xml-dom';
import { canonicalize } from '@x/xml-dom/canonical';

export default String.fromCharCode(...canonicalize(parse("<a y='2' x='1'/>")));
export const expected = '<a x="1" y="2"></a>';
