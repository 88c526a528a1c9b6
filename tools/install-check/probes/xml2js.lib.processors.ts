import { parseNumbers, stripPrefix } from '@x/xml2js/lib/processors';

export default `${stripPrefix('soap:Body')} ${parseNumbers('1.50')}`;
export const expected = 'Body 1.5';
