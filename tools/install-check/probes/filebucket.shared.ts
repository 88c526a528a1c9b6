// node-only
// peer: @x/concurrent
import { SharedFileBucket } from '@x/filebucket/shared';

const bucket = new SharedFileBucket();
SharedFileBucket.from(bucket.handle).put('greeting', 'hello');
const found = Buffer.from(bucket.get('greeting') ?? []).toString();
bucket.close();

export default found;
export const expected = 'hello';
