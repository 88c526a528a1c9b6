import { struct, text, u8 } from '@x/io-reader-writer';
import { compile } from '@x/io-reader-writer/compile';

const Name = compile(struct({ length: u8, name: text('length') }));

export default Name.decode(Name.encode({ name: 'fred' })).name;
export const expected = 'fred';
