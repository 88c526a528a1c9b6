import { ByteBuffer } from '@x/buffer';
import { Reader, Writer } from '@x/io-reader-writer';

const buffer = new ByteBuffer(64);
new Writer(buffer).string('fred').i64(20n);
const reader = new Reader(buffer);

export default `${reader.string()} ${reader.i64()}`;
export const expected = 'fred 20';
