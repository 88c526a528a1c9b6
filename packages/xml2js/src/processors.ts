import { firstCharLowerCase, normalize, parseBooleans, parseNumbers, stripPrefix } from './conversions.js';

/**
 * Ready-made functions for `tagNameProcessors`, `valueProcessors` and their like.
 * @example
 * ```ts
 * import { parseStringPromise } from '@x/xml2js';
 * import { stripPrefix } from '@x/xml2js/lib/processors';
 *
 * console.log(await parseStringPromise('<s:Body>hi</s:Body>', { tagNameProcessors: [stripPrefix] })); // => { Body: 'hi' }
 * ```
 */
const processors = { normalize, firstCharLowerCase, stripPrefix, parseNumbers, parseBooleans };

export { firstCharLowerCase, normalize, parseBooleans, parseNumbers, stripPrefix };
export default processors;
