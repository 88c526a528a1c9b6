// peer: @exodus/bytes
import { getEncoding } from '@x/buffer/encodings';

export default getEncoding('shift_jis').decode(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b));
export const expected = '日本';
