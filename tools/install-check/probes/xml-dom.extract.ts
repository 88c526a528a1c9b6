import { extract, integer, list, record, string } from '@x/xml-dom/extract';

const Items = list('shop/item', record({ name: string('.'), count: integer('@count').default(1) }));
const items = extract('<shop><item count="2">tea</item><item>café</item></shop>', Items);

export default items.map(({ name, count }) => `${count + 1} ${name}`).join();
export const expected = '3 tea,2 café';
