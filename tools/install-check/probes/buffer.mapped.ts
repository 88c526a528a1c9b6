// node-only
// peer: koffi
import { writeFileSync } from 'node:fs';
import { MappedBuffer } from '@x/buffer/mapped';

writeFileSync('table.bin', 'is mapped');

export default MappedBuffer.open('table.bin', { offset: 3 }).toString();
export const expected = 'mapped';
