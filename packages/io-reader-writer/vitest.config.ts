import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const RECIPE = join(import.meta.dirname, 'docs/recipe-');

/** Makes `recipe:png` the block of docs/recipes.md that begins with `// file: png.ts`. */
const recipes = {
  name: 'recipes',
  resolveId: (id) => (id.startsWith('recipe:') ? `${RECIPE}${id.slice('recipe:'.length)}.ts` : undefined),
  load(id) {
    if (!id.startsWith(RECIPE)) return undefined;
    const page = readFileSync(join(import.meta.dirname, 'docs/recipes.md'), 'utf8');
    const [block] = page.split(`// file: ${id.slice(RECIPE.length)}\n`)[1].split('```');
    return block.replace('@x/io-reader-writer', '../src/index.js');
  },
};

export default defineConfig({
  plugins: [recipes],
  test: { testTimeout: 60_000, setupFiles: ['test/seed.ts'] },
});
