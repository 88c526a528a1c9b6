import { saslprep } from '@x/stringprep';

export default saslprep('Henry\u00a0Ⅸ');
export const expected = 'Henry IX';
