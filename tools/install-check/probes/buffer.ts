import { ByteBuffer } from '@x/buffer';

const buffer = new ByteBuffer(16).append('tea:3 €');
buffer.skip(4);

export default buffer.toString();
export const expected = '3 €';
