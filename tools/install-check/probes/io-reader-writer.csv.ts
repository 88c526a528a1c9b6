import { GrowBuffer } from '@x/buffer';
import { CsvWriter } from '@x/io-reader-writer/csv';

const buffer = new GrowBuffer();
new CsvWriter(buffer, { header: false }).row({ item: 'tea, green', price: 2.5 });

export default buffer.toString().trim();
export const expected = '"tea, green",2.5';
