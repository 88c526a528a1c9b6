// node-only
import { KeyvFileBucket } from '@x/filebucket/keyv';

const store = new KeyvFileBucket();
await store.set('key', 'kept');

export default String(await store.get('key'));
export const expected = 'kept';
