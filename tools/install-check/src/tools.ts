/**
 * The programs that the packages are tried with, as arguments for `npm install`. Each check installs its own,
 * so that a clone does not download them to run `npm start` or `npm test`.
 */
export const TOOLS = {
  jest: ['jest@30.5.2', 'jest-environment-jsdom@30.5.2'],
  // Later releases of jsdom and Verdaccio need Node 22.
  vitest: ['vitest@4.1.12', 'jsdom@26.1.0'],
  verdaccio: ['verdaccio@6.8.0'],
  bundlers: ['esbuild@0.28.2', 'webpack@5.114.1', '@vercel/ncc@0.45.0', '@vercel/nft@1.11.23'],
  runtimes: ['bun@1.5.0', 'deno@2.9.6', 'workerd@1.20261211.1'],
  compilers: ['typescript-oldest@npm:typescript@5.4.5', 'typescript-5@npm:typescript@5.9.3'],
};
