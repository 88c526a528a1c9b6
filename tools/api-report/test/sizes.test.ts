import { entriesOf, publicPackages } from '@x/workspace/packages';
import { expect, test } from 'vitest';
import { kilobytesOf, readBudgets } from '../src/sizes.js';

const budgets = readBudgets();
const unlisted = publicPackages()
  .flatMap(entriesOf)
  .filter(({ specifier }) => !budgets.some((each) => each.specifier === specifier && each.name === '*'));

test('docs/installation.md has a size budget for each entry point', async () => {
  const missing = [];
  for (const { specifier } of unlisted) {
    missing.push(`| \`${specifier}\` | ${Math.ceil(await kilobytesOf({ specifier, name: '*' }))} kB |`);
  }
  expect(missing.join('\n'), 'Add these rows').toBe('');
});

test.each(budgets)('$name from $specifier is within $kilobytes kB', async (budget) => {
  expect(await kilobytesOf(budget), 'The budget is in docs/installation.md').toBeLessThanOrEqual(
    budget.kilobytes,
  );
});
