import { codecs, ConcurrentHashMap } from '@x/concurrent';

const map = new ConcurrentHashMap({ values: codecs.number });
map.set('wren', 2);

export default String(ConcurrentHashMap.from(map.handle, { values: codecs.number }).get('wren'));
export const expected = '2';
