import { toAscii } from '@x/stringprep/idna';

export default toAscii('Bücher.example');
export const expected = 'xn--bcher-kva.example';
