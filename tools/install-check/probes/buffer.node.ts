// node-only
import { FileConduit } from '@x/buffer/node';

FileConduit.open('note.txt', 'w').writeAll('on disk').close();

export default FileConduit.open('note.txt').text();
export const expected = 'on disk';
