import { command } from '@x/argparser';

const cli = command({ name: 'resize', options: { width: { type: 'integer', short: 'w', default: 800 } } });
const width: number = cli.parse(['-w640']).options.width;

export default String(width + 1);
export const expected = '641';
