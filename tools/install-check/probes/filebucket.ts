// node-only
import { FileBucket } from '@x/filebucket';

const bucket = new FileBucket();
bucket.put('greeting', 'hello');

export default new TextDecoder().decode(bucket.get('greeting'));
export const expected = 'hello';
