import { readFileSync } from 'node:fs';
import { parse } from '@x/xml-dom';

console.log(parse(readFileSync(process.argv[2])).root.name);
