/** Prints the name of a file's root, and then the seconds that importing and parsing took. */
import { readFileSync } from 'node:fs';

const bytes = readFileSync(process.argv[2]);
const start = process.hrtime.bigint();
const { parse } = await import('@x/xml-dom');
const { name } = parse(bytes).root;
const seconds = Number(process.hrtime.bigint() - start) / 1e9;
console.log(name, seconds);
