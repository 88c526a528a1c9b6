/** `pnpm run generate FOLDER`: rewrites the tables of @x/stringprep. */
import { writeFile } from 'node:fs/promises';
import { outputs, SOURCES, TABLES_FOLDER } from './outputs.js';

const sources = process.argv.at(2);
if (sources === undefined) {
  console.error('Usage: pnpm run generate FOLDER');
  console.error(`FOLDER holds ${Object.values(SOURCES).join(', ')}.`);
  process.exit(2);
}

for (const [file, generate] of Object.entries(outputs)) {
  await writeFile(new URL(file, TABLES_FOLDER), await generate(sources));
  console.log(`Wrote ${file}`);
}
