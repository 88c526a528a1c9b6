import { command } from '@x/argparser';
import { completionScript } from '@x/argparser/completion';

export default completionScript(command({ name: 'resize', options: { width: { type: 'integer' } } }), 'bash');
export const expected = /--width/;
