import { sprintf } from '@x/format';

export default sprintf('%05d|%.2f|%#x', -42, 3.14159, 255);
export const expected = '-0042|3.14|0xff';
